import type { Pose } from "../../../geometry/vector";
import type { RoadNetwork } from "../../../road/network";
import type { Entity } from "../../../scenario/model/entity";
import type { Scenario } from "../../../scenario/model/scenario";
import { type InitAction, initActionsByEntity } from "../../../scenario/model/storyboard";
import { startPoses } from "../../../sim/startPoses";
import { diff } from "../../preview/patch";
import { derived } from "../derived";

export interface Starts {
  readonly scenario: Scenario;
  readonly network: RoadNetwork | undefined;
  readonly poses: ReadonlyMap<string, Pose>;
}

let latest: Starts | undefined;

/** Where each entity starts, by name. It is known at once, while the run takes a moment. */
export const startsOf = derived(
  ({ resolved, network }) => [resolved.scenario, network],
  ({ resolved, network }) => (latest = startsAfter(latest, resolved.scenario, network)).poses,
);

/** Where nobody is placed by anybody else, only the entities that an edit touched are placed anew. */
export function startsAfter(
  before: Starts | undefined,
  scenario: Scenario,
  network: RoadNetwork | undefined,
): Starts {
  const { storyboard, entities } = scenario;
  const isComparable =
    before !== undefined &&
    before.network === network &&
    before.scenario.target === scenario.target &&
    before.scenario.version === scenario.version;
  if (
    !isComparable ||
    ![before.scenario, scenario].every((own) => own.storyboard.init.actions.every(standsAlone))
  ) {
    return { scenario, network, poses: startPoses(scenario, network) };
  }

  const [oldCauses, causes] = [causesIn(before.scenario), causesIn(scenario)];
  const touched = entities.filter(({ name }) => diff(oldCauses.get(name), causes.get(name)));
  const names = new Set<string | undefined>(touched.map(({ name }) => name));
  const init = {
    ...storyboard.init,
    actions: storyboard.init.actions.filter(({ entity }) => names.has(entity)),
  };
  const placed = startPoses({ ...scenario, entities: touched, storyboard: { ...storyboard, init } }, network);
  const poses = entities.flatMap(({ name }) => {
    const pose = (names.has(name) ? placed : before.poses).get(name);
    return pose ? [[name, pose] as const] : [];
  });
  return { scenario, network, poses: new Map(poses) };
}

function standsAlone({ action }: InitAction): boolean {
  if (action.kind === "teleport") return ["lane", "road", "world"].includes(action.position.kind);
  return ["speed", "assignRoute", "visibility", "controller", "environment"].includes(action.kind);
}

/** All that decides where an entity that stands alone starts. */
function causesIn({ entities, storyboard }: Scenario): Map<string, unknown> {
  const actions = initActionsByEntity(storyboard.init);
  const causesOf = ({ name, model }: Entity): unknown => [model.type, actions.get(name)];
  return new Map(entities.map((entity) => [entity.name, causesOf(entity)]));
}
