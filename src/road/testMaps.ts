import { laneAt, type LanePoint } from "./lanes";
import type { Road, RoadNetwork } from "./network";
import { readRoadNetwork } from "./read/readRoadNetwork";

// Small OpenDRIVE texts for tests. Each road takes one line, and the first stands on line 2.

interface RoadParts {
  readonly attributes?: string;
  readonly link?: string;
  readonly geometry?: string;
  readonly lanes?: string;
  readonly rest?: string;
}

export function lane(id: number, inside = "", width = 'a="4"', type = "driving"): string {
  return `<lane id="${id}" type="${type}"><width sOffset="0" ${width}/>${inside}</lane>`;
}

export function section(s: number, left: string, right: string): string {
  return `<laneSection s="${s}"><left>${left}</left><right>${right}</right></laneSection>`;
}

export function geometry(shape = "<line/>", { x = 0, y = 0, heading = 0, length = 100, s = 0 } = {}): string {
  return `<geometry s="${s}" x="${x}" y="${y}" hdg="${heading}" length="${length}">${shape}</geometry>`;
}

/** By default 100 m along +x, with one 4 m lane each way. */
export function road(id: string, parts: RoadParts = {}): string {
  const { attributes = "", link = "", lanes = section(0, lane(1), lane(-1)), rest = "" } = parts;
  const planView = `<planView>${parts.geometry ?? geometry()}</planView>`;
  return `<road id="${id}" ${attributes}><link>${link}</link>${planView}<lanes>${lanes}</lanes>${rest}</road>`;
}

export function mapText(...parts: readonly string[]): string {
  return ["<OpenDRIVE>", ...parts, "</OpenDRIVE>"].join("\n");
}

export function readText(text: string): RoadNetwork {
  return readRoadNetwork(new TextEncoder().encode(text), "test.xodr");
}

export function readMap(...parts: readonly string[]): RoadNetwork {
  return readText(mapText(...parts));
}

export function roadOf(network: RoadNetwork, id: string): Road {
  const found = network.roads.get(id);
  if (!found) throw new Error(`The test map lacks road ${id}: ${network.problems[0]?.message}`);
  return found;
}

export function readRoad(parts: RoadParts): Road {
  return roadOf(readMap(road("1", parts)), "1");
}

export function pointOn(on: Road, laneId: number, s: number): LanePoint {
  const found = laneAt(on, laneId, s);
  if (!found) throw new Error(`Road ${on.id} lacks lane ${laneId}`);
  return { lane: found, s };
}
