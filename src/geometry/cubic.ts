/** a + b·x + c·x² + d·x³, where x is the distance past `s`. */
export interface Cubic {
  readonly s: number;
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
}

/** Cubics in order of `s`, each valid up to the next. Without any, the value is 0. */
export type PiecewiseCubic = readonly Cubic[];

export function cubicValue(cubic: Cubic, s: number): number {
  const x = s - cubic.s;
  return cubic.a + x * (cubic.b + x * (cubic.c + x * cubic.d));
}

export function cubicSlope(cubic: Cubic, s: number): number {
  const x = s - cubic.s;
  return cubic.b + x * (2 * cubic.c + x * 3 * cubic.d);
}

export function cubicSecondDerivative(cubic: Cubic, s: number): number {
  return 2 * cubic.c + 6 * cubic.d * (s - cubic.s);
}

/** Of pieces in order of `s`, the last that starts at or before `s`, or else the first. */
export function pieceAt<Piece extends { readonly s: number }>(
  pieces: readonly [Piece, ...Piece[]],
  s: number,
): Piece;
export function pieceAt<Piece extends { readonly s: number }>(
  pieces: readonly Piece[],
  s: number,
): Piece | undefined;
export function pieceAt<Piece extends { readonly s: number }>(
  pieces: readonly Piece[],
  s: number,
): Piece | undefined {
  let low = 0;
  let high = pieces.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((pieces[middle]?.s ?? Infinity) <= s) low = middle;
    else high = middle - 1;
  }
  return pieces[low];
}

/** 0 before the first piece. */
export function valueAt(pieces: PiecewiseCubic, s: number): number {
  const cubic = startedPiece(pieces, s);
  return cubic ? cubicValue(cubic, s) : 0;
}

export function slopeAt(pieces: PiecewiseCubic, s: number): number {
  const cubic = startedPiece(pieces, s);
  return cubic ? cubicSlope(cubic, s) : 0;
}

/** Files round their numbers, so a piece meant to start at 0 may start a little after it. */
const START_TOLERANCE = 1e-3;

function startedPiece(pieces: PiecewiseCubic, s: number): Cubic | undefined {
  if (pieces.length === 0) return undefined;
  const cubic = pieces.length === 1 ? pieces[0] : pieceAt(pieces, s);
  return cubic && cubic.s <= s + START_TOLERANCE ? cubic : undefined;
}
