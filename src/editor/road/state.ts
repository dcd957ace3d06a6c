import type { RoadNetwork } from "../../road/network";

export interface RoadState {
  readonly network: RoadNetwork | undefined;
  /** From 0 to 1 while a road is loading. */
  readonly roadProgress: number | undefined;
  readonly roadError: string | undefined;
}

export const initialRoad: RoadState = { network: undefined, roadProgress: undefined, roadError: undefined };
