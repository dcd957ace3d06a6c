import { linkAhead } from "../../../road/links";
import type { Connection, Road, RoadNetwork, RoadProblem } from "../../../road/network";

import { scenarioDocument } from "../../../project/project";
import { cacheRecent } from "../../../support/cacheRecent";
import { child, descendants } from "../../../xml/tree";
import { type MapFault, mapProblems } from "../../mapProblems";
import { error, type Problem } from "../../problem";
import type { Subject } from "../../target";
import { Visit } from "../grammar/visit";
import { parametersOf } from "../scenario/parameters";
import { mapFaults } from "./scanRoad";

/** What the map's reader notes that also stops openPASS, and that the rules for the map's text cannot see. */
const FATAL: readonly RoadProblem["code"][] = [
  "malformed-xml",

  "duplicate-id",
  "dangling-link",
  "dangling-lane-link",
  "lane-ids",
];

/** openPASS knows a traffic light by its type alone, and only with the dots. */
const LIGHT_TYPE = /^1\.000\.0\d\d$/;

export function roadProblems(subject: Subject): Problem[] {
  const { resolved, network } = subject;
  if (!resolved.road || !network) return [];
  const faults = [...mapFaults(resolved.road.bytes, resolved.road.path), ...networkFaults(network)];
  return [...mapProblems(resolved, faults), ...signalProblems(subject, network)];
}

const networkFaults = cacheRecent(1, (network: RoadNetwork): MapFault[] => {
  const links = [...network.roads.values()].flatMap(({ predecessor, successor }) => [predecessor, successor]);
  // openPASS takes a link to a junction that is not there for a dead end.
  const lostJunctions = new Set(
    links
      .filter((link) => link?.elementType === "junction" && !network.junctions.has(link.elementId))
      .map((link) => link?.line),
  );
  const fatal = network.problems.filter(
    ({ code, line }) => FATAL.includes(code) && !(code === "dangling-link" && lostJunctions.has(line)),
  );
  const connections = [...network.junctions.values()].flatMap((junction) => junction.connections);
  return [
    ...fatal.map(({ line, code, message }) => refusal(line, code, message)),
    ...[...network.roads.values()].flatMap(roadFaults),
    ...connections.flatMap((connection) => deadEndFaults(connection, network)),
  ];
});

function refusal(line: number, code: string, fault: string): MapFault {
  return { line, code, severity: "error", message: `${fault} openPASS refuses such a map.` };
}

function roadFaults(road: Road): MapFault[] {
  const links = [linkAhead(road, -1), linkAhead(road, 1)];
  const faults: MapFault[] = [];
  if (links.some((link) => link?.elementType === "road" && link.elementId === road.id)) {
    faults.push(refusal(road.line, "self-link", `Road ${road.id} is linked to itself.`));
  }
  if (road.rule === "LHT") {
    const message = "openPASS ignores left-hand traffic: negative lanes always lead along the road.";
    faults.push({ line: road.line, code: "left-hand-traffic", severity: "warning", message });
  }
  return faults;
}

function deadEndFaults({ connectingRoad, contactPoint }: Connection, network: RoadNetwork): MapFault[] {
  const road = network.roads.get(connectingRoad ?? "");
  if (!road || linkAhead(road, contactPoint === "end" ? -1 : 1)) return [];
  return [
    refusal(road.line, "dangling-link", `Road ${road.id} leads into a junction, but to no road out of it.`),
  ];
}

function signalProblems({ project }: Subject, network: RoadNetwork): Problem[] {
  const { root } = scenarioDocument(project);
  const states = descendants(child(root, "RoadNetwork", "TrafficSignals"), "TrafficSignalState");
  if (states.length === 0) return [];
  const lights = [...network.roads.values()]
    .flatMap(({ signals }) => signals)
    .filter(({ type }) => LIGHT_TYPE.test(type));
  const scope = { parameters: parametersOf(root) };
  return states.flatMap((state) => {
    const id = new Visit(state, scope).text("trafficSignalId");
    if (id === undefined || lights.some((light) => light.id === id)) return [];
    const message = `The map has no traffic light "${id}", so openPASS stops. Name a signal of a type such as 1.000.001.`;
    return error(state.id, "signal-unknown", message, { attribute: "trafficSignalId" });
  });
}
