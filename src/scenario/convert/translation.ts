import type { RoadNetwork } from "../../road/network";
import { findElement } from "../../xml/find";
import { children, type XmlDocument, type XmlElement } from "../../xml/tree";
import type { LaneChangeAction } from "../model/action";
import type { Part, Version } from "../model/part";
import type { LanePosition } from "../model/position";
import type { Scenario } from "../model/scenario";
import type { Preview } from "./preview";
import type { Report } from "./report";
import type { Patch } from "./rewrite";

export type Destination = "openpass" | Version;

/** What a scenario is translated from, between openPASS and the standard. */
export interface Source {
  readonly to: Destination;
  readonly document: XmlDocument;
  readonly scenario: Scenario;
  readonly network: RoadNetwork | undefined;
  readonly preview: Preview;
  readonly report: Report;
}

/** A translation in progress. It reads the typed scenario, and patches the elements that it came from. */
export interface Translation extends Source {
  readonly patch: Patch;
}

export function attributesOf({ document }: Source, { node }: Part): XmlElement["attributes"] {
  return findElement(document, node)?.attributes ?? {};
}

/** openPASS faces a lane position along +s, and the standard with the traffic. */
export function runsAgainstS({ network }: Source, { road, lane }: LanePosition): boolean {
  return lane > 0 !== (network?.roads.get(road)?.rule === "LHT");
}

/** Removes the element once it has no child called `content` left. */
export function removeWhenEmpty({ patch }: Translation, { node }: Part, content: string): void {
  patch.on(node, (element) => (children(element, content).length > 0 ? element : []));
}

/** openPASS counts lanes towards growing ids, and the standard to the reference entity's left. */
export function mirrorRelativeLane(
  { node, target }: LaneChangeAction,
  { preview, patch, report }: Translation,
): void {
  const time = preview.performancesOf(node)[0]?.start ?? 0;
  if (target.entity === undefined || preview.facingOf(target.entity, time) === 1) return;
  report.changed(
    node,
    "Lanes counted from an entity that drives against s changed their sign, and are the same lanes.",
  );
  patch.set(target.node, { value: -target.value });
}
