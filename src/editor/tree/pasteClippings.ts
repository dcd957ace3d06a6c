import { editScenario, type Project } from "../../project/project";
import { resolveProject } from "../../project/resolve";
import { type Clipping, paste } from "../../scenario/edits/clipping";
import { initActionOf, situationOf } from "../../scenario/kinds/situationOf";
import type { Entity } from "../../scenario/model/entity";
import { setAttributes } from "../../xml/edit";
import type { NodeId } from "../../xml/tree";
import { edit } from "../store/edit";
import { select } from "../store/selection";
import type { EditorState } from "../store/store";
import { withProfileOf } from "./entityProfiles";
import { nameParts } from "./parts";

export interface Copied extends Clipping {
  /** Where the part is an entity: as its own scenario read it. */
  readonly entity: Entity | undefined;
}

const ROOM_BETWEEN = 8;
const PLACES_TRIED = 20;

/** Adds copies beside the selection, and selects them. */
export function pasteClippings(
  state: EditorState,
  verb: string,
  clippings: readonly Copied[],
  near = state.selection.at(-1),
): void {
  const added: NodeId[] = [];
  const pasteOne = (project: Project, clipping: Copied): Project => {
    const pasted = editScenario(project, (document) => {
      const addition = paste(
        document,
        clipping,
        verb === "duplicate" ? clipping.element.id : (added.at(-1) ?? near),
      );
      if (addition) added.push(addition.node);
      return addition?.document ?? document;
    });
    const node = added.at(-1);
    if (!node || !clipping.entity) return pasted;
    return movedClear(withProfileOf(pasted, node, clipping.entity), node, state);
  };
  edit(`${verb} ${nameParts(clippings.map(({ element }) => element))}`, (project) =>
    clippings.reduce(pasteOne, project),
  );
  if (added.length > 0) select(...added);
}

/** A copied entity starts at the first free place ahead of its original. */
function movedClear(project: Project, node: NodeId, { network, run }: EditorState): Project {
  const { scenario } = resolveProject(project);
  const entity = scenario.entities.find((candidate) => candidate.node === node);
  const start = entity && initActionOf(scenario, entity.name, "teleport")?.position;
  if (!entity || !start) return project;

  const stride = entity.model.box.length + ROOM_BETWEEN;
  const { ahead } = situationOf(scenario, entity.name, network);
  const spot = Array.from({ length: PLACES_TRIED }, (_, index) => ahead(index * stride)).find(
    ({ x, y }) =>
      !run?.tracks.some((track) => Math.hypot((track.x[0] ?? NaN) - x, (track.y[0] ?? NaN) - y) < 3),
  );
  const values = (): Parameters<typeof setAttributes>[2] => {
    if ("ds" in start)
      return { ["alongLane" in start && start.alongLane ? "dsLane" : "ds"]: start.ds + stride };
    if ("dx" in start) return { dx: start.dx + stride };
    if (start.kind === "road") return { s: start.s + stride };
    if (!spot || (spot.x === ahead(0).x && spot.y === ahead(0).y)) return {};
    if (start.kind === "lane") return { roadId: spot.road, laneId: spot.lane, s: spot.s };
    return start.kind === "world" ? { x: spot.x, y: spot.y } : {};
  };
  return editScenario(project, (document) => setAttributes(document, start.node, values()));
}
