import type { Position } from "../../../scenario/model/position";
import type { PlacedEvent } from "../../../scenario/model/storyboard";
import type { EventReport } from "../../../sim/run";
import type { NodeId } from "../../../xml/tree";
import { isError, type Problem } from "../../problem";
import type { Subject } from "../../target";
import { canFire, eventsRead } from "./events";
import { isSpawned, startsOf } from "./start";

/** openPASS reads these without complaint, and fails only when it comes to use them. */
const FAILS_ON_USE = ["position-unsupported", "profile-unknown"];
const READABLE_KINDS: readonly Position["kind"][] = [
  "lane",
  "road",
  "world",
  "relativeLane",
  "relativeObject",
  "relativeWorld",
];

/** Turns errors in parts that the run never uses into warnings. */
export function sparingDormant(problems: readonly Problem[], subject: Subject): readonly Problem[] {
  const failsOnUse = (problem: Problem): boolean => isError(problem) && FAILS_ON_USE.includes(problem.code);
  if (!problems.some(failsOnUse)) return problems;
  const dormant = dormantNodes(subject);
  return problems.map((problem) =>
    failsOnUse(problem) && dormant.has(problem.node)
      ? {
          ...problem,
          severity: "warning",
          message: `This is not used at present. If it were: ${problem.message}`,
        }
      : problem,
  );
}

function dormantNodes({ resolved: { scenario }, run }: Subject): Set<NodeId | undefined> {
  const reports = new Map(run?.events.map((report) => [report.event, report]));
  const starts = startsOf(scenario);
  const hidden = starts.filter((start) => !isSpawned(start));
  const actions = [
    ...starts.flatMap(({ overwritten }) => overwritten.map(({ action }) => action)),
    ...hidden.map(({ actions }) => actions.teleport),
  ];
  const positions = [
    ...actions.map((action) => (action?.kind === "teleport" ? action.position : undefined)),
    ...eventsRead(scenario).flatMap((placed) => unreachedZones(placed, reports.get(placed.event.node))),
  ];
  // A kind of position that openPASS cannot even read stops it wherever it stands.
  const readable = positions.filter((position) => position && READABLE_KINDS.includes(position.kind));
  return new Set([
    ...readable.map((position) => position?.node),
    ...hidden.map(({ entity }) => entity.reference?.node),
  ]);
}

/** openPASS stops at an event's first condition that does not hold. */
function unreachedZones(placed: PlacedEvent, report: EventReport | undefined): Position[] {
  const conditions = placed.event.startTrigger?.groups[0]?.conditions ?? [];
  const blocker =
    report?.times.length === 0
      ? conditions.findIndex(({ node }) => node === report.explanation?.condition)
      : -1;
  const unreached = canFire(placed)
    ? conditions.filter((_, index) => blocker >= 0 && index > blocker)
    : conditions;
  return unreached.flatMap(({ test }) => (test.kind === "reachPosition" ? test.position : []));
}
