/** The three-point Gauss–Legendre rule on [0, 1], exact for polynomials up to the fifth degree. */
export const GAUSS_POINTS = [
  { at: 0.5 - Math.sqrt(0.15), weight: 5 / 18 },
  { at: 0.5, weight: 8 / 18 },
  { at: 0.5 + Math.sqrt(0.15), weight: 5 / 18 },
] as const;

/** Bounds the table of a curve, however long or tightly wound a file claims that it is. */
export const MOST_KNOTS = 1024;
