import type { Source } from "./network";

/** Something on or beside the road. Its sizes are 0 where the file has none. */
export interface RoadObject extends Source {
  readonly id: string;
  readonly name: string;
  readonly type: string;
  readonly s: number;
  readonly t: number;
  /** Relative to the reference line. */
  readonly heading: number;
  readonly length: number;
  readonly width: number;
  readonly radius: number;
  readonly repeats: readonly Repeat[];
  readonly outlines: readonly Outline[];
  readonly markings: readonly ObjectMarking[];
}

/** A value at the start and at the end of a repeat. */
export type Taper = readonly [start: number, end: number];

export interface Repeat extends Source {
  readonly s: number;
  readonly length: number;
  /** Between copies; 0 makes one continuous object, such as a guard rail. */
  readonly distance: number;
  readonly t: Taper;
  readonly objectLength: Taper;
  readonly objectWidth: Taper;
  readonly radius: Taper;
}

export interface Outline {
  readonly closed: boolean;
  readonly fillType: string | undefined;
  readonly corners: readonly Corner[];
}

export type Corner =
  | { readonly kind: "road"; readonly id: string | undefined; readonly s: number; readonly t: number }
  | { readonly kind: "local"; readonly id: string | undefined; readonly u: number; readonly v: number };

/** Paint along one side of an object, or through some corners of its outline. */
export interface ObjectMarking {
  readonly side: string | undefined;
  readonly cornerIds: readonly string[];
  readonly color: string;
  readonly width: number;
  readonly lineLength: number;
  readonly spaceLength: number;
}

export interface Signal extends Source {
  readonly id: string;
  readonly name: string;
  readonly s: number;
  readonly t: number;
  /** `+` is meant for traffic towards growing s, `-` against it, and `none` for both. */
  readonly orientation: string;
  readonly dynamic: boolean;
  readonly country: string;
  readonly type: string;
  readonly subtype: string;
  readonly value: number | undefined;
  readonly unit: string | undefined;
  readonly validity: readonly { readonly fromLane: number; readonly toLane: number }[];
}

export interface SignalController extends Source {
  readonly id: string;
  readonly signalIds: readonly string[];
}
