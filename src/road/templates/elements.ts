import type { Cubic } from "../../geometry/cubic";
import type { Pose } from "../../geometry/vector";
import { rounded } from "../../support/numbers";
import { tag, type Content, type Tag } from "../../xml/tag";
import { createSpiral, spiralPose } from "../curves/spiral";
import type { ContactPoint } from "../network";

/** A line, an arc, or with an `endCurvature` a spiral. */
export interface Piece {
  readonly length: number;
  readonly curvature?: number;
  readonly endCurvature?: number;
}

export type Mark = "solid" | "broken" | "solid solid" | "curb" | "none";

export interface LanePlan {
  readonly type: string;
  readonly width: number | Omit<Cubic, "s">;
  readonly mark: Mark;
  readonly predecessor?: number | undefined;
  readonly successor?: number | undefined;
}

/** Lanes run from the centre outwards, and are numbered in that order. */
export interface SectionPlan {
  readonly s: number;
  readonly left: readonly LanePlan[];
  readonly centerMark: Mark;
  /** How far into the section the centre mark runs, if not to its end. */
  readonly centerMarkLength?: number;
  readonly right: readonly LanePlan[];
}

type LinkPlan =
  { readonly junction: number } | { readonly road: number; readonly contactPoint: ContactPoint };

export interface RoadPlan {
  readonly id: number;
  readonly name: string;
  readonly type: "motorway" | "rural" | "town";
  readonly junction?: number;
  readonly predecessor?: LinkPlan;
  readonly successor?: LinkPlan;
  readonly start: Pose;
  readonly pieces: readonly Piece[];
  readonly sections: readonly [SectionPlan, ...SectionPlan[]];
  readonly objects?: readonly Tag[];
}

/** Keeps noise such as 6e-15 out of the file. */
const DECIMALS = 9;

export const ORIGIN: Pose = { x: 0, y: 0, heading: 0 };

export function roadElement(road: RoadPlan): Tag {
  const length = road.pieces.reduce((sum, piece) => sum + piece.length, 0);
  const links = [linkElement("predecessor", road.predecessor), linkElement("successor", road.successor)];
  return tag(
    "road",
    { name: road.name, length, id: road.id, junction: road.junction ?? -1 },
    tag("link", {}, links),
    tag("type", { s: 0, type: road.type }),
    tag("planView", {}, geometryElements(road)),
    tag("lanes", {}, road.sections.map(sectionElement)),
    road.objects && tag("objects", {}, road.objects),
  );
}

/** Connects each connector to its predecessor, by the lane links that the connector has. */
export function junctionElement(id: number, name: string, connectors: readonly RoadPlan[]): Tag {
  const connections = connectors.map(({ id: connectingRoad, predecessor, sections }, index) => {
    const incomingRoad = predecessor && "road" in predecessor ? predecessor.road : undefined;
    const laneLinks = sections[0].right.map(
      ({ predecessor: from }, lane) => from !== undefined && tag("laneLink", { from, to: -(lane + 1) }),
    );
    return tag("connection", { id: index, incomingRoad, connectingRoad, contactPoint: "start" }, laneLinks);
  });
  return tag("junction", { name, id }, connections);
}

function endOfPiece(start: Pose, { length, curvature = 0, endCurvature = curvature }: Piece): Pose {
  return spiralPose(createSpiral({ ...start, s: 0, length }, curvature, endCurvature), length);
}

function geometryElements({ start, pieces }: RoadPlan): Tag[] {
  let [pose, s] = [start, 0];
  return pieces.map((piece) => {
    const place = {
      s,
      x: rounded(pose.x, DECIMALS),
      y: rounded(pose.y, DECIMALS),
      hdg: rounded(pose.heading, DECIMALS),
      length: piece.length,
    };
    [pose, s] = [endOfPiece(pose, piece), s + piece.length];
    return tag("geometry", place, shapeElement(piece));
  });
}

function shapeElement({ curvature = 0, endCurvature }: Piece): Tag {
  if (endCurvature !== undefined) return tag("spiral", { curvStart: curvature, curvEnd: endCurvature });
  return curvature === 0 ? tag("line") : tag("arc", { curvature });
}

function linkElement(name: string, link: LinkPlan | undefined): Content {
  if (!link) return undefined;
  if ("junction" in link) return tag(name, { elementType: "junction", elementId: link.junction });
  return tag(name, { elementType: "road", elementId: link.road, contactPoint: link.contactPoint });
}

function sectionElement({ s, left, centerMark, centerMarkLength, right }: SectionPlan): Tag {
  return tag(
    "laneSection",
    { s },
    left.length > 0 && tag("left", {}, left.map((lane, index) => laneElement(lane, index + 1)).reverse()),
    tag(
      "center",
      {},
      tag(
        "lane",
        { id: 0, type: "none", level: false },
        markElement(centerMark),
        centerMarkLength !== undefined && markElement("none", centerMarkLength),
      ),
    ),
    tag(
      "right",
      {},
      right.map((lane, index) => laneElement(lane, -(index + 1))),
    ),
  );
}

function laneElement({ type, width, mark, predecessor, successor }: LanePlan, id: number): Tag {
  const links = [
    predecessor !== undefined && tag("predecessor", { id: predecessor }),
    successor !== undefined && tag("successor", { id: successor }),
  ];
  const coefficients = typeof width === "number" ? { a: width, b: 0, c: 0, d: 0 } : width;
  return tag(
    "lane",
    { id, type, level: false },
    tag("link", {}, links),
    tag("width", { sOffset: 0, ...coefficients }),
    markElement(mark),
  );
}

function markElement(type: Mark, sOffset = 0): Tag {
  const laneChange = type === "broken" || type === "none" ? "both" : "none";
  return tag("roadMark", {
    sOffset,
    type,
    weight: "standard",
    color: "standard",
    width: 0.15,
    laneChange,
  });
}
