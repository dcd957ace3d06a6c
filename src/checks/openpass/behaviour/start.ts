import { holdSpeed } from "../../../project/profiles/edits";
import type { RoadNetwork } from "../../../road/network";
import type { Action } from "../../../scenario/model/action";
import type { Entity } from "../../../scenario/model/entity";
import type { LanePosition } from "../../../scenario/model/position";
import type { Scenario } from "../../../scenario/model/scenario";
import type { InitAction } from "../../../scenario/model/storyboard";
import { CAR_FOLLOWING_DRIVER, settledSpeed } from "../../../scenario/profiles/driver";
import { groupBy } from "../../../support/groupBy";
import { rounded } from "../../../support/numbers";
import { tag } from "../../../xml/tag";
import { addFix, removeFix } from "../../fixes";
import { type Fix, info, type Problem, warning } from "../../problem";
import { routeProblems } from "./routes";

/** How one entity enters the run. Of each kind of action, the last one counts. */
interface Start {
  readonly entity: Entity;
  readonly actions: { readonly [Kind in Action["kind"]]?: Extract<Action, { kind: Kind }> };
  readonly overwritten: readonly InitAction[];
}

const SETTINGS: Partial<Record<Action["kind"], string>> = {
  teleport: "position",
  speed: "speed",
  assignRoute: "route",
  visibility: "visibility",
};
/** A driver who settles this close to the start speed keeps it, for all that a reader cares. */
const SPEED_TOLERANCE = 1.5;
const MISLEADING_SHARE = 0.25;

export function startsOf({ entities, storyboard }: Scenario): Start[] {
  const byEntity = groupBy(storyboard.init.actions, ({ entity }) => entity);
  return entities.map((entity) => {
    const own = byEntity.get(entity.name) ?? [];
    const actions: Start["actions"] = Object.fromEntries(own.map(({ action }) => [action.kind, action]));
    const overwritten = own.filter(({ action }) => SETTINGS[action.kind] && actions[action.kind] !== action);
    return { entity, actions, overwritten };
  });
}

export function isSpawned({ actions }: Start): boolean {
  return actions.visibility?.traffic !== false;
}

/** `isScripted` says that a trajectory moves the entity, and not its driver. */
export function startProblems(
  start: Start,
  network: RoadNetwork | undefined,
  isScripted: boolean,
): Problem[] {
  const { entity, actions, overwritten } = start;
  const position = actions.teleport?.position;
  const replaced = overwritten.map(({ node, action }) =>
    warning(
      node,
      "init-action-ignored",
      `A later action sets ${entity.name}'s ${SETTINGS[action.kind]} again, so openPASS ignores this one. Keep only one.`,
      {
        fixes: [removeFix("Remove this one", node)],
      },
    ),
  );
  if (!isSpawned(start)) return replaced;
  return [
    ...replaced,
    ...(network && actions.assignRoute ? routeProblems(actions.assignRoute.route, position, network) : []),
    ...(position?.kind === "lane" && entity.model.type === "vehicle"
      ? headingProblems(entity, position)
      : []),
    ...(isScripted ? [] : speedProblems(start)),
  ];
}

function headingProblems({ name }: Entity, { node, lane, orientation }: LanePosition): Problem[] {
  if (lane <= 0 || orientation) return [];
  const message = `openPASS turns ${name} along the road's s whatever the lane, so in lane ${lane} it drives against the traffic. Turn it round, or set its heading to 0 if you mean that.`;
  const turned = tag("Orientation", { type: "relative", h: Math.PI });
  return [
    warning(node, "wrong-way", message, {
      attribute: "laneId",
      fixes: [addFix("Face with the traffic", node, turned)],
    }),
  ];
}

function speedProblems({ entity, actions: { speed } }: Start): Problem[] {
  const driver = entity.profile?.drivers[0]?.value;
  if (driver?.type !== CAR_FOLLOWING_DRIVER || driver.maxAcceleration <= 0 || speed?.target.relative)
    return [];
  const [initial, settled] = [speed?.target.value ?? 0, settledSpeed(driver, entity.model)];
  const drift = Math.abs(settled - initial);
  if (drift <= SPEED_TOLERANCE) return [];
  const fix: Fix = {
    label: initial === 0 ? "Keep it standing" : "Make the driver hold it",
    apply: (project) => holdSpeed(project, entity.node, initial),
  };
  const message = `In openPASS, ${entity.name} does not keep its start speed of ${rounded(initial, 2)} m/s: on a free road its driver settles at ${settled.toFixed(1)} m/s.`;
  return [
    (drift > MISLEADING_SHARE * initial ? warning : info)(
      speed?.node ?? entity.node,
      "speed-not-held",
      message,
      { fixes: [fix] },
    ),
  ];
}
