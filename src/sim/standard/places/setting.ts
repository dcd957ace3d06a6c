import type { LaneFilter } from "../../../road/lanes";
import type { RoadNetwork } from "../../../road/network";
import type { Version } from "../../../scenario/model/part";
import type { Remarks } from "../remarks";
import type { Place } from "./place";
import type { RouteProgress } from "./route";

/** An entity, as far as a position relative to it is concerned. */
export interface Anchor {
  readonly place: Place;
  readonly accepts: LaneFilter;
  readonly route?: RouteProgress | undefined;
}

/** What positions are resolved against: a running simulation, or one sample of a finished run. */
export interface Setting {
  readonly network: RoadNetwork | undefined;
  readonly version: Version;
  readonly remarks?: Remarks;
  actor(name: string): Anchor | undefined;
}
