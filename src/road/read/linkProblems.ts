import { laneIn } from "../lanes";
import { entrySection, linkAhead, linkedLaneIds, nextRoads } from "../links";
import type { Direction, Junction, LaneSection, Road, RoadNetwork, RoadProblem } from "../network";
import type { Report } from "./element";
import { reporter } from "./problems";

const LINK_NAME = { [1]: "successor", [-1]: "predecessor" };

/** The links of one road that lead to nothing. */
export function roadLinkProblems(network: RoadNetwork, road: Road): RoadProblem[] {
  const problems: RoadProblem[] = [];
  const report = reporter(problems, "road", road.id);
  for (const direction of [-1, 1] as const) {
    const link = linkAhead(road, direction);
    if (link && !(link.elementType === "road" ? network.roads : network.junctions).has(link.elementId)) {
      report(
        "dangling-link",
        link.line,
        `its ${LINK_NAME[direction]}, ${link.elementType} ${link.elementId}, is not in the map`,
      );
    }
    for (const section of road.sections) {
      const next = road.sections[section.index + direction] ?? sectionOfLinkedRoad(network, road, direction);
      if (next) reportLaneLinks(section, next, direction, report);
    }
  }
  return problems;
}

export function junctionLinkProblems(network: RoadNetwork, junction: Junction): RoadProblem[] {
  const problems: RoadProblem[] = [];
  const report = reporter(problems, "junction", junction.id);
  for (const { incomingRoad, connectingRoad, contactPoint, laneLinks, line } of junction.connections) {
    for (const id of [incomingRoad, connectingRoad]) {
      if (id !== undefined && !network.roads.has(id))
        report("dangling-link", line, `a connection names road ${id}, which is not in the map`);
    }
    const connecting = network.roads.get(connectingRoad ?? "");
    const section = connecting && contactPoint && entrySection(connecting, contactPoint === "start" ? 1 : -1);
    for (const { to } of laneLinks) {
      if (section && to !== 0 && !laneIn(section, to)) {
        report(
          "dangling-lane-link",
          line,
          `a connection leads to lane ${to}, which road ${connectingRoad} does not have there`,
        );
      }
    }
  }
  return problems;
}

function sectionOfLinkedRoad(
  network: RoadNetwork,
  road: Road,
  direction: Direction,
): LaneSection | undefined {
  if (linkAhead(road, direction)?.elementType !== "road") return undefined;
  const [next] = nextRoads(network, road, direction);
  return next && entrySection(next.road, next.direction);
}

function reportLaneLinks(
  section: LaneSection,
  next: LaneSection,
  direction: Direction,
  report: Report,
): void {
  for (const lane of section.lanes) {
    for (const id of linkedLaneIds(lane, direction)) {
      if (id === 0 || laneIn(next, id)) continue;
      report(
        "dangling-lane-link",
        lane.line,
        `the ${LINK_NAME[direction]} of lane ${lane.id}, lane ${id}, does not exist`,
      );
    }
  }
}
