import type { Destination } from "../../scenario/convert/translation";
import type { Dialect } from "../../scenario/model/part";
import { VERSIONS } from "../../scenario/read/dialect";

export const DESTINATIONS: readonly Destination[] = ["openpass", ...VERSIONS];

export function destinationOf({ target, version }: Dialect): Destination {
  return target === "openpass" ? target : version;
}

export function labelOf(destination: Destination): string {
  return destination === "openpass" ? "openPASS 0.8" : `OpenSCENARIO ${destination}`;
}
