import { readPosition } from "../kinds/positions";
import type { ClothoidSegment, Route, Shape, Trajectory, Vertex } from "../model/path";
import { inlineOrReferenced } from "./catalogs";
import { ElementReader } from "./elementReader";

/** The `<Route>` or `<CatalogReference>` in `owner`. One that cannot be found has no waypoints. */
export function readRoute(owner: ElementReader): Route {
  const route = inlineOrReferenced(owner, "Route");
  if (!route) return { node: owner.node, name: "", closed: false, waypoints: [] };
  return {
    node: route.node,
    name: route.text("name", ""),
    closed: route.flag("closed", false),
    waypoints: route
      .children("Waypoint")
      .map((waypoint) => ({ node: waypoint.node, position: readPosition(waypoint.required("Position")) })),
  };
}

/** The `<Trajectory>` or `<CatalogReference>` in `owner`, or in its `<TrajectoryRef>`. */
export function readTrajectory(owner: ElementReader): Trajectory {
  const trajectory = inlineOrReferenced(owner.child("TrajectoryRef") ?? owner, "Trajectory");
  if (!trajectory) {
    const { node } = owner;
    return { node, name: "", closed: false, shape: { node, kind: "polyline", vertices: [] } };
  }
  const shape = trajectory.required("Shape").required("Polyline", "Clothoid", "ClothoidSpline", "Nurbs");
  return {
    node: trajectory.node,
    name: trajectory.text("name", ""),
    closed: trajectory.flag("closed", false),
    shape: readShape(shape, owner),
  };
}

function readShape(shape: ElementReader, user: ElementReader): Shape {
  const { node } = shape;
  switch (shape.name) {
    case "Clothoid":
      return {
        node,
        kind: "clothoid",
        start: readPosition(shape.required("Position")),
        curvature: shape.number("curvature"),
        curvaturePrime: shape.optionalNumber("curvaturePrime") ?? shape.number("curvatureDot", 0),
        length: shape.number("length"),
        startTime: shape.optionalNumber("startTime"),
        stopTime: shape.optionalNumber("stopTime"),
      };
    case "ClothoidSpline":
      return {
        node,
        kind: "clothoidSpline",
        segments: shape.children("ClothoidSplineSegment").map(readSegment),
        endTime: shape.optionalNumber("timeEnd"),
      };
    case "Nurbs":
      return {
        node,
        kind: "nurbs",
        order: shape.integer("order"),
        controlPoints: shape
          .children("ControlPoint")
          .map((point) => ({ ...readVertex(point, user), weight: point.number("weight", 1) })),
        knots: shape.children("Knot").map((knot) => knot.number("value")),
      };
    default:
      return {
        node,
        kind: "polyline",
        vertices: shape.children("Vertex").map((vertex) => readVertex(vertex, user)),
      };
  }
}

function readVertex(vertex: ElementReader, user: ElementReader): Vertex {
  // In openPASS, a catalog trajectory's own parameters reach its times, but not its coordinates.
  const placed = vertex.isOpenPass ? new ElementReader(vertex.element, user.context) : vertex;
  return {
    node: vertex.node,
    position: readPosition(placed.required("Position")),
    time: vertex.optionalNumber("time"),
  };
}

function readSegment(segment: ElementReader): ClothoidSegment {
  const start = segment.child("PositionStart");
  return {
    node: segment.node,
    start: start && readPosition(start),
    curvatureStart: segment.number("curvatureStart"),
    curvatureEnd: segment.number("curvatureEnd"),
    length: segment.number("length"),
    headingOffset: segment.number("hOffset", 0),
    startTime: segment.optionalNumber("timeStart"),
  };
}
