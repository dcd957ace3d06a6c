import type { Cubic, PiecewiseCubic } from "../../geometry/cubic";
import type { RoadProblem, Source } from "../network";

/** An element of the map. Only one road's worth of them exists at a time. */
export interface Element extends Source {
  readonly name: string;
  readonly children: Element[];
}

/** Notes a problem of the road or junction that is being read. */
export type Report = (code: RoadProblem["code"], line: number, cause: string) => void;

/** Thrown by a reader that cannot make sense of its element. */
export class BrokenElement extends Error {
  readonly line: number;

  constructor(element: Pick<Source, "line">, cause: string) {
    super(cause);
    this.line = element.line;
  }
}

/** No map is this large in metres; past it, sums lose their precision or overflow. */
const LARGEST_NUMBER = 1e12;
const NONE: readonly never[] = [];

export const COEFFICIENTS = {
  plain: { a: "a", b: "b", c: "c", d: "d" },
  u: { a: "aU", b: "bU", c: "cU", d: "dU" },
  v: { a: "aV", b: "bV", c: "cV", d: "dV" },
};

export function child(element: Element | undefined, name: string): Element | undefined {
  return element?.children.find((candidate) => candidate.name === name);
}

export function children(element: Element | undefined, name: string): readonly Element[] {
  return readAll(element, name, (found) => found);
}

/** Reads each child of a name. Most lists in a map are empty, and these share one array. */
export function readAll<Part>(
  element: Element | undefined,
  name: string,
  read: (element: Element) => Part,
): readonly Part[] {
  let parts: Part[] | undefined;
  for (const candidate of element?.children ?? NONE) {
    if (candidate.name !== name) continue;
    // An array that has grown keeps spare room, so the usual single part gets an exact one.
    if (parts) parts.push(read(candidate));
    else parts = [read(candidate)];
  }
  return parts ?? NONE;
}

/**
 * Notes on a part where it is written. Not by a spread: V8 gives each `{ ...source, more }` a hidden class
 * of its own, which slows down all code that later reads such parts.
 */
export function withSource<const Part extends object>(
  { line, attributes }: Source,
  part: Part,
): Part & Source {
  return Object.assign(part, { line, attributes });
}

/** Undefined for a missing or blank attribute. */
export function text(element: Element, name: string): string | undefined {
  return element.attributes[name]?.trim() || undefined;
}

export function optionalNumber(element: Element, name: string): number | undefined {
  const written = text(element, name);
  if (written === undefined) return undefined;
  const value = Number(written);
  if (Math.abs(value) <= LARGEST_NUMBER) return value;
  const cause = Number.isFinite(value) ? "is too large" : "is not a number";
  const hint = /^-?\d+,\d+/.test(written) ? " (write a decimal point, not a comma)" : "";
  throw new BrokenElement(element, `${name}="${written}" of <${element.name}> ${cause}${hint}`);
}

export function number(element: Element, name: string, fallback?: number): number {
  const value = optionalNumber(element, name) ?? fallback;
  if (value === undefined) throw new BrokenElement(element, `<${element.name}> has no ${name}`);
  return value;
}

/** Missing coefficients are 0. */
export function cubic(element: Element, s: number, names = COEFFICIENTS.plain): Cubic {
  return {
    s,
    a: number(element, names.a, 0),
    b: number(element, names.b, 0),
    c: number(element, names.c, 0),
    d: number(element, names.d, 0),
  };
}

/** The cubics that start `attribute` metres past `origin`, in order. */
export function cubics(
  parent: Element | undefined,
  name: string,
  attribute: string,
  origin = 0,
): PiecewiseCubic {
  return inOrder(readAll(parent, name, (element) => cubic(element, origin + number(element, attribute, 0))));
}

export function inOrder<Piece extends { readonly s: number }>(pieces: readonly Piece[]): readonly Piece[] {
  // Nearly every list is in order already, and sorting costs far more than looking.
  let previous = -Infinity;
  for (const { s } of pieces) {
    if (s < previous) return pieces.toSorted((a, b) => a.s - b.s);
    previous = s;
  }
  return pieces;
}

/** Reads parts that a road can do without: a broken one is reported and left out. */
export function readEach<Part>(
  elements: readonly Element[],
  report: Report,
  read: (element: Element) => Part,
): Part[] {
  const parts: Part[] = [];
  for (const element of elements) {
    try {
      parts.push(read(element));
    } catch (error) {
      if (!(error instanceof BrokenElement)) throw error;
      report("broken-part", error.line, `${error.message}, so the <${element.name}> is left out`);
    }
  }
  return parts;
}
