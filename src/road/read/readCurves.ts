import { offsetPose, type Pose } from "../../geometry/vector";
import { createArc } from "../curves/arc";
import type { Curve, CurveStart } from "../curves/curve";
import { createParamPoly3, createPoly3 } from "../curves/polynomial";
import { createSpiral } from "../curves/spiral";
import type { NonEmpty } from "../network";
import {
  BrokenElement,
  child,
  COEFFICIENTS,
  cubic,
  inOrder,
  number,
  readAll,
  text,
  type Element,
} from "./element";

/** In metres. It bounds the work that one mistyped length can cause. */
const LONGEST_ROAD = 1_000_000;

export function readCurves(road: Element, offset: Pose | undefined): NonEmpty<Curve> {
  let end = 0;
  const curves = readAll(child(road, "planView"), "geometry", (geometry) => {
    const curve = readCurve(geometry, end, offset);
    end = curve.s + curve.length;
    return curve;
  });
  const [first, ...rest] = inOrder(curves.filter((curve) => curve.length > 0));
  if (!first) throw new BrokenElement(road, "it has no <geometry> with a length in a <planView>");
  return [first, ...rest];
}

function readCurve(geometry: Element, previousEnd: number, offset: Pose | undefined): Curve {
  const s = number(geometry, "s", previousEnd);
  const written = { x: number(geometry, "x"), y: number(geometry, "y"), heading: number(geometry, "hdg") };
  const { x, y, heading } = moved(written, offset);
  const start: CurveStart = { s, x, y, heading, length: number(geometry, "length") };
  if (start.length < 0) throw new BrokenElement(geometry, "a <geometry> has a negative length");
  if (Math.abs(start.s) + start.length > LONGEST_ROAD) {
    throw new BrokenElement(geometry, `it is longer than ${LONGEST_ROAD / 1000} km`);
  }
  for (const shape of geometry.children) {
    switch (shape.name) {
      case "line":
        return createArc(start, 0);
      case "arc":
        return createArc(start, number(shape, "curvature"));
      case "spiral":
        return createSpiral(start, number(shape, "curvStart"), number(shape, "curvEnd"));
      case "poly3":
        return createPoly3(start, cubic(shape, 0));
      case "paramPoly3":
        return readParamPoly3(start, shape);
    }
  }
  throw new BrokenElement(geometry, "a <geometry> is not a line, arc, spiral, poly3 or paramPoly3");
}

/** A header's offset first shifts the map, and then turns it about the new origin. */
function moved(pose: Pose, offset: Pose | undefined): Pose {
  if (!offset) return pose;
  const { x, y } = offsetPose({ x: 0, y: 0, heading: offset.heading }, pose.x + offset.x, pose.y + offset.y);
  return { x, y, heading: pose.heading + offset.heading };
}

function readParamPoly3(start: CurveStart, element: Element): Curve {
  const shape = { u: cubic(element, 0, COEFFICIENTS.u), v: cubic(element, 0, COEFFICIENTS.v) };
  const range = text(element, "pRange")?.toLowerCase();
  if (range) return createParamPoly3(start, shape, range === "arclength" ? start.length : 1);
  // Files without pRange mean either range; the right one gives the curve its stated length.
  const normalized = createParamPoly3(start, shape, 1);
  const byLength = createParamPoly3(start, shape, start.length);
  return Math.abs(normalized.stretch - 1) <= Math.abs(byLength.stretch - 1) ? normalized : byLength;
}
