import type { Pose } from "../../geometry/vector";
import type { Direction, Road } from "../../road/network";
import type { NodeId } from "../../xml/tree";
import type { Route } from "../model/path";

export interface Sample extends Pose {
  readonly time: number;
  readonly speed: number;
}

/** One entity performing one action, with an effect. */
export interface Performed {
  readonly entity: string;
  readonly start: number;
  readonly end: number;
}

/** What the source scenario did in its preview. Where two dialects' rules differ, this settles what was meant. */
export interface Preview {
  readonly step: number;
  readonly duration: number;
  /** Undefined where the entity is absent. */
  sampleOf(entity: string, time: number): Sample | undefined;
  /** One every `interval`, as far as the entity is present. Headings do not wrap. */
  samplesOf(entity: string, from: number, to: number, interval: number): Sample[];
  /** −1 while the entity faces against its road's s. */
  facingOf(entity: string, time: number): Direction;
  firingsOf(event: NodeId): readonly number[];
  performancesOf(action: NodeId): readonly Performed[];
  /** Every road of a standard route, junction connectors included. */
  roadsOf(route: Route): readonly { readonly road: Road; readonly direction: Direction }[];
}
