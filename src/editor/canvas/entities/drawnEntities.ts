import { distanceToBox } from "../../../geometry/box";
import { distance, type Pose } from "../../../geometry/vector";
import type { Entity } from "../../../scenario/model/entity";
import type { Run, Track } from "../../../sim/run";
import { sampleAt, stateAt } from "../../../sim/sampling";
import { NEUTRAL_COLOUR } from "../../store/colours";
import { selectedEntities, selectedSubject } from "../../store/selection";
import type { EditorState } from "../../store/store";
import { derived } from "../derived";
import type { WorldPoint } from "../view/camera";
import { type Looks, visibleBox } from "./paintBody";
import { startsOf } from "./starts";

/** An entity as it shows at the playhead. */
export interface DrawnEntity {
  readonly entity: Entity;
  readonly looks: Looks;
  readonly pose: Pose;
  readonly colour: string;
  /** Undefined for one that waits at its start, because the run does not have it. */
  readonly speed: number | undefined;
  readonly isBraking: boolean;
  readonly isMissingFromRun: boolean;
}

/** In m/s²: more than rolling resistance. */
const BRAKING = 0.6;
/** In pixels. */
const PICK_REACH = 5;

/** By node, so that an entity that was just renamed still finds the track of the run before. */
const tracksOf = derived(
  ({ run, runScenario }) => [run, runScenario],
  ({ run, runScenario }) =>
    new Map(runScenario?.entities.map(({ node }, index) => [node, run?.tracks[index]])),
);

/** The selected entities, or else the actors of the selected event. */
export const focusedNames = derived(
  ({ resolved, selection }) => [resolved, selection],
  (state): ReadonlySet<string> => {
    const names = selectedEntities(state).map(({ name }) => name);
    return new Set(names.length > 0 ? names : selectedSubject(state)?.event?.group.actors?.names);
  },
);

export function isRunCurrent({ runScenario, resolved, trial }: EditorState): boolean {
  return trial ? runScenario !== undefined : runScenario === resolved.scenario;
}

export function colourOf({ colours }: Pick<EditorState, "colours">, entity: string | undefined): string {
  return colours.get(entity ?? "") ?? NEUTRAL_COLOUR;
}

export const drawnEntities = derived(
  ({ resolved, network, run, time }) => [resolved, network, run, time],
  (state): readonly DrawnEntity[] =>
    state.resolved.scenario.entities.flatMap((entity) => drawnEntity(state, entity) ?? []),
);

function drawnEntity(state: EditorState, entity: Entity): DrawnEntity | undefined {
  const { run, time } = state;
  const track = tracksOf(state).get(entity.node);
  const moving = run && track && stateAt(run, track, time);
  const [colour, speed] = [colourOf(state, entity.name), moving?.speed];
  // While the run catches up with a drag, the start is already known.
  if (moving && (time > 0 || isRunCurrent(state))) {
    const isBraking = brakes(run, track, time);
    return { entity, colour, speed, looks: track, pose: moving, isBraking, isMissingFromRun: false };
  }
  const hasLeft = time > 0 && track && !Number.isNaN(track.x[0]);
  const pose = hasLeft ? undefined : startsOf(state).get(entity.name);
  const isMissingFromRun = track !== undefined && !moving;
  return pose && { entity, colour, speed, looks: entity.model, pose, isBraking: false, isMissingFromRun };
}

function brakes(run: Run, { speed }: Track, time: number): boolean {
  const sample = sampleAt(run, time);
  return Math.abs(speed[sample - 1] ?? NaN) - Math.abs(speed[sample] ?? NaN) > BRAKING * run.step;
}

/** Of those within a few pixels of the point, the one whose middle is nearest. */
export function entityAt(state: EditorState, point: WorldPoint): DrawnEntity | undefined {
  const { scale } = state.camera;
  const hits = drawnEntities(state).flatMap((drawn) => {
    const box = visibleBox(drawn.pose, drawn.looks.box, scale);
    const gap = distanceToBox(point, box);
    return gap * scale <= PICK_REACH ? [{ drawn, gap, offCentre: distance(point, box) }] : [];
  });
  return hits.sort((a, b) => a.gap - b.gap || a.offCentre - b.offCentre)[0]?.drawn;
}

export function hoverIdOf({ entity }: DrawnEntity): string {
  return `entity ${entity.node}`;
}
