import type { NodeId } from "../../xml/tree";

// The model is plain data, so it can be posted to a worker. Units are SI and radians.

/** Something that was read from one XML element, in the scenario or in a catalog. */
export interface Part {
  readonly node: NodeId;
}

/** Stands in for an action, condition or position that is unknown or too broken to read. */
export interface Unreadable extends Part {
  readonly kind: "unreadable";
  readonly element: string;
}

export type TargetName = "openpass" | "standard";
export type Version = "1.0" | "1.1" | "1.2" | "1.3";

/** What a file is written for, which decides what it may hold. */
export interface Dialect {
  readonly target: TargetName;
  readonly version: Version;
}

export type Severity = "error" | "warning" | "info";

/** Something that is wrong with, or worth knowing about, one element. */
export interface Finding extends Part {
  readonly attribute?: string;
  readonly severity: Severity;
  /** Stable and kebab-case, for scripts. */
  readonly code: string;
  readonly message: string;
}

export interface Weighted<Value> {
  readonly value: Value;
  readonly probability: number;
}

/** openPASS's truncated normal distribution around an ordinary attribute's value. */
export interface Stochastics extends Part {
  readonly deviation: number;
  readonly lower: number;
  readonly upper: number;
}
