import { turnBetween } from "../../../geometry/angle";
import { clamp } from "../../../geometry/scalar";
import { distance, headingBetween, type Pose, type Vector } from "../../../geometry/vector";
import { createSpiral, spiralPose } from "../../../road/curves/spiral";
import { plain } from "../../../scenario/kinds/quantity";
import type { Clothoid, ClothoidSpline } from "../../../scenario/model/path";
import { rounded } from "../../../support/numbers";
import type { NodeId } from "../../../xml/tree";
import { carried } from "../placing/destination";
import { poseOf } from "../placing/movePosition";
import type { Handle, Overlay, Setting } from "./handle";
import { positionHandle } from "./positionHandle";

/** A curve whose end is dragged by changing its length, and its curvatures all by the same amount. */
interface Piece {
  readonly node: NodeId;
  readonly length: number;
  readonly curvatures: Readonly<Record<string, number>>;
  readonly endFor: (length: number, bend: number) => Pose;
}

const FITTING_ROUNDS = 40;
/** In metres. */
const SHORTEST = 0.5;
const NEAR_ENOUGH = 0.05;

export function clothoidHandles(setting: Setting, shape: Clothoid | ClothoidSpline): Overlay {
  const starts = shape.kind === "clothoid" ? [shape.start] : shape.segments.map(({ start }) => start);
  const pieces = shape.kind === "clothoid" ? onlyPiece(setting, shape) : chainedPieces(setting, shape);
  return [
    ...starts.flatMap(
      (start, index) => (start && positionHandle(setting, start, `curve start ${index + 1}`, true)) ?? [],
    ),
    ...pieces.map((piece, index) => endHandle(setting, piece, index)),
  ];
}

function endOf({ x, y, heading }: Pose, length: number, from: number, to: number): Pose {
  return spiralPose(createSpiral({ x, y, heading, s: 0, length }, from, to), length);
}

function onlyPiece(setting: Setting, { node, start, length, curvature, curvaturePrime }: Clothoid): Piece[] {
  const from = poseOf({ ...setting, position: start });
  if (!from) return [];
  const endFor = (metres: number, bend: number): Pose =>
    endOf(from, metres, curvature + bend, curvature + bend + curvaturePrime * metres);
  return [{ node, length, curvatures: { curvature }, endFor }];
}

function chainedPieces(setting: Setting, { segments }: ClothoidSpline): Piece[] {
  const pieces: Piece[] = [];
  let reached: Pose | undefined = setting.scene.entities.get(setting.actor ?? "");
  for (const { node, start, length, headingOffset, curvatureStart, curvatureEnd } of segments) {
    const origin = start ? poseOf({ ...setting, position: start }) : reached;
    if (!origin) break;
    const from: Pose = { ...origin, heading: origin.heading + headingOffset };
    const endFor = (metres: number, bend: number): Pose =>
      endOf(from, metres, curvatureStart + bend, curvatureEnd + bend);
    pieces.push({ node, length, curvatures: { curvatureStart, curvatureEnd }, endFor });
    reached = endFor(length, 0);
  }
  return pieces;
}

function endHandle({ colour, owner }: Setting, piece: Piece, index: number): Handle {
  const { node, curvatures } = piece;
  const at = piece.endFor(piece.length, 0);
  return {
    kind: "dot",
    look: "point",
    at,
    colour,
    name: `curve end ${index + 1} of ${owner}`,
    hint: "drag to lengthen or bend the curve",
    node,
    revise(draft, aim) {
      const fit = fitTo(piece, carried(at, aim));
      if (!fit) draft.refusal = "The curve cannot be bent to end there.";
      if (!fit || !draft.allows(node, "length", ...Object.keys(curvatures))) return;
      const length = draft.set(node, "length", piece.length, rounded(fit.length, 2));
      for (const [name, value] of Object.entries(curvatures))
        draft.set(node, name, value, rounded(value + fit.bend, 6));
      draft.summary = `${plain(length)} m long`;
    },
  };
}

/** Bending turns the chord by half of what it turns the end, and the chord grows with the length. */
function fitTo(piece: Piece, goal: Vector): { length: number; bend: number } | undefined {
  const from = piece.endFor(0, 0);
  let [length, bend] = [Math.max(SHORTEST, piece.length), 0];
  for (let round = 0; round < FITTING_ROUNDS; round++) {
    const end = piece.endFor(length, bend);
    const longer = Math.max(SHORTEST, length * clamp(distance(from, goal) / distance(from, end), 0.5, 1.5));
    const turn = bend * length + turnBetween(headingBetween(from, end), headingBetween(from, goal));
    [length, bend] = [longer, turn / longer];
  }
  return distance(piece.endFor(length, bend), goal) < NEAR_ENOUGH ? { length, bend } : undefined;
}
