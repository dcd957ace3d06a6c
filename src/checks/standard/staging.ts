import { locate } from "../../road/locate";
import type { RoadNetwork } from "../../road/network";
import { setEndTime } from "../../scenario/edits/events";
import type { Action } from "../../scenario/model/action";
import type { Position } from "../../scenario/model/position";
import type { Scenario } from "../../scenario/model/scenario";
import { eventsOf } from "../../scenario/model/storyboard";
import { editScenario } from "../../project/project";
import { contentsOf } from "../parts";
import { misfitOf } from "../places";
import { error, type Fix, info, type Problem, warning } from "../problem";
import type { StoryParts } from "./storyParts";

const DEFAULT_END_TIME = 30;
const WITHOUT_ACTORS: readonly Action["kind"][] = [
  "addEntity",
  "deleteEntity",
  "parameter",
  "variable",
  "signalState",
  "customCommand",
  "environment",
  "traffic",
  "signalController",
  "other",
  "unreadable",
];

/** Valid files that do not play as their author would expect. */
export function stagingProblems(scenario: Scenario, parts: StoryParts): Problem[] {
  return [...absentEntities(scenario, parts), ...eventsWithoutActors(scenario), ...endProblems(scenario)];
}

export function placeProblems(
  { storyboard }: Scenario,
  { actions, conditions }: StoryParts,
  network: RoadNetwork,
): Problem[] {
  const positions = [...actions, ...conditions.map(({ test }) => test)].flatMap(
    (leaf) => contentsOf(leaf).positions,
  );
  return [
    ...positions.flatMap((position) => misfitProblems(position, network)),
    ...storyboard.init.actions.flatMap(({ action, entity }) => {
      const position = action.kind === "teleport" ? action.position : undefined;
      if (position?.kind !== "world" || locate(network, position)) return [];
      return info(
        position.node,
        "off-road",
        `${entity} starts beside the road. If it moves, it keeps its distance from the nearest lane.`,
      );
    }),
  ];
}

function misfitProblems(position: Position, network: RoadNetwork): Problem[] {
  const misfit = misfitOf(position, network);
  if (!misfit) return [];
  const { code, fault, ...details } = misfit;
  return code === "beyond-road"
    ? [
        warning(
          position.node,
          code,
          `This position does not fit: ${fault}, so the road's end is used instead. Move it onto the road.`,
          details,
        ),
      ]
    : [
        error(
          position.node,
          code,
          `This position does not fit: ${fault}. Simulators refuse it or put it elsewhere, so choose one that exists.`,
          details,
        ),
      ];
}

function absentEntities({ entities, storyboard }: Scenario, { actions }: StoryParts): Problem[] {
  const placed = new Set([
    ...storyboard.init.blocks.map(({ entity }) => entity),
    ...actions.map((action) => action.kind === "addEntity" && action.entity),
    // A trailer appears with the vehicle that tows it.
    ...entities.map(({ model }) => model.towing?.trailer?.entity),
  ]);
  return entities
    .filter(({ name }) => !placed.has(name))
    .map(({ node, name }) =>
      warning(
        node,
        "entity-unplaced",
        `${name} has no start position and no event adds it, so it never appears. Give it a position.`,
      ),
    );
}

function eventsWithoutActors({ storyboard }: Scenario): Problem[] {
  return eventsOf(storyboard).flatMap(({ group: { actors }, event }) => {
    const needsActor = event.actions.find(({ action }) => !WITHOUT_ACTORS.includes(action.kind));
    if (!needsActor || !actors || actors.names.length > 0 || actors.selectTriggeringEntities) return [];
    return warning(
      needsActor.action.node,
      "no-actors",
      "This event has no actors, so the action moves nobody. Choose who acts.",
    );
  });
}

function endProblems({ storyboard: { node, stopTrigger } }: Scenario): Problem[] {
  if (stopTrigger?.groups.some(({ conditions }) => conditions.length > 0)) return [];
  const fix: Fix = {
    label: `End after ${DEFAULT_END_TIME} s`,
    apply: (project) => editScenario(project, (xml) => setEndTime(xml, DEFAULT_END_TIME)),
  };
  return [
    warning(
      stopTrigger?.node ?? node,
      "no-end",
      "Nothing ends this scenario, so a simulator runs it until it is stopped. Set an end time.",
      { fixes: [fix] },
    ),
  ];
}
