import type { HalfPlane, Quad } from "./quad";

/** A rectangle in a quad's frame: its centre, and the vectors to the middles of its front and left sides. */
export interface LocalBox {
  u: number;
  w: number;
  frontU: number;
  frontW: number;
  leftU: number;
  leftW: number;
}

export interface Interval {
  low: number;
  high: number;
}

// Scratch space, since this runs for every agent on every step. Four cuts leave at most eight corners.
const corners = new Float64Array(16);
const kept = new Float64Array(16);

/** Sets `interval` to the range of s that the box covers in the quad. False if they do not overlap. */
export function coverOf(quad: Quad, box: LocalBox, interval: Interval): boolean {
  const { u, w, frontU, frontW, leftU, leftW } = box;
  corners[0] = u + frontU + leftU;
  corners[1] = w + frontW + leftW;
  corners[2] = u - frontU + leftU;
  corners[3] = w - frontW + leftW;
  corners[4] = u - frontU - leftU;
  corners[5] = w - frontW - leftW;
  corners[6] = u + frontU - leftU;
  corners[7] = w + frontW - leftW;
  let size = 8;
  let crossesEdge = false;
  for (const side of quad.sides) {
    // Most sides miss the box, which its centre and reach tell without a cut.
    const depth = side.limit - side.along * u - side.left * w;
    const reach =
      Math.abs(side.along * frontU + side.left * frontW) + Math.abs(side.along * leftU + side.left * leftW);
    if (depth <= -reach) return false;
    // For a box between the lane's edges, limiting the range of s does what a cut at a joint would.
    if (depth > reach || (side.isJoint && !crossesEdge)) continue;
    crossesEdge = true;
    size = cut(side, size);
  }
  if (size < 6) return false;

  let low = quad.end;
  let high = quad.s;
  for (let index = 0; index < size; index += 2) {
    const s = quad.sOf(corners[index] ?? 0, corners[index + 1] ?? 0);
    if (s < low) low = s;
    if (s > high) high = s;
  }
  interval.low = Math.max(low, quad.s);
  interval.high = Math.min(high, quad.end);
  return true;
}

/** One Sutherland–Hodgman pass over the first `size` numbers of `corners`; returns how many are left. */
function cut({ along, left, limit }: HalfPlane, size: number): number {
  let count = 0;
  let fromU = corners[size - 2] ?? 0;
  let fromW = corners[size - 1] ?? 0;
  let fromDepth = limit - along * fromU - left * fromW;
  for (let index = 0; index < size; index += 2) {
    const u = corners[index] ?? 0;
    const w = corners[index + 1] ?? 0;
    const depth = limit - along * u - left * w;
    if (depth > 0 !== fromDepth > 0) {
      const fraction = fromDepth / (fromDepth - depth);
      kept[count++] = fromU + (u - fromU) * fraction;
      kept[count++] = fromW + (w - fromW) * fraction;
    }
    if (depth > 0) {
      kept[count++] = u;
      kept[count++] = w;
    }
    fromU = u;
    fromW = w;
    fromDepth = depth;
  }
  for (let index = 0; index < count; index++) corners[index] = kept[index] ?? 0;
  return count;
}
