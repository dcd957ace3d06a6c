import { inWords } from "../../../support/wording";
import { removeAroundFix } from "../../fixes";
import { choice, forSchema, holding, one, type Rule } from "../grammar/rule";
import type { Visit } from "../grammar/visit";
import { CUSTOM_COMMAND, ENTITY_ACTION, LANE_CHANGE, SPEED } from "./actions";
import { ANY_POSITION } from "./positions";
import { FOLLOW_TRAJECTORY } from "./trajectories";

const CRASHES: Rule = { also: reportCrash };

const SPEED_CHANGE: Rule = {
  ...SPEED,
  also(visit) {
    const drawn = visit.children("Stochastics").find((each) => each.text("value") === "velocity");
    if (!drawn || !visit.child("SpeedActionTarget", "RelativeTargetSpeed")) return;
    drawn.error(
      "stochastics-unsupported",
      "openPASS crashes on a relative speed that is drawn at random. Do not vary it.",
      {
        fixes: [removeAroundFix("Do not vary it", drawn.element.id, "Stochastics")],
      },
    );
  },
};

const PRIVATE_ACTION = choice("action", {
  LateralAction: holding(choice("action", { LaneChangeAction: LANE_CHANGE })),
  LongitudinalAction: holding(choice("action", { SpeedAction: SPEED_CHANGE })),
  TeleportAction: CRASHES,
  RoutingAction: holding({
    ...choice("action", {
      AssignRouteAction: CRASHES,
      FollowTrajectoryAction: FOLLOW_TRAJECTORY,
      AcquirePositionAction: holding(ANY_POSITION),
    }),
    offered: ["FollowTrajectoryAction", "AcquirePositionAction"],
  }),
  VisibilityAction: CRASHES,
});

const GLOBAL_ACTION = choice("action", {
  EntityAction: {
    ...ENTITY_ACTION,
    children: [choice("action", { AddEntityAction: CRASHES, DeleteEntityAction: {} })],
  },
  EnvironmentAction: CRASHES,
});

export const EVENT_ACTION: Rule = {
  attributes: { name: forSchema("Action") },
  children: [
    choice("action", {
      UserDefinedAction: holding(one("CustomCommandAction", CUSTOM_COMMAND)),
      PrivateAction: holding({
        ...PRIVATE_ACTION,
        offered: ["LateralAction", "LongitudinalAction", "RoutingAction"],
      }),
      GlobalAction: holding({ ...GLOBAL_ACTION, offered: ["EntityAction"] }),
    }),
  ],
};

function reportCrash(visit: Visit): void {
  const { id, name } = visit.element;
  visit.error(
    "action-crashes",
    `openPASS crashes in its first step when an event holds this ${inWords(name)}, even if the event never fires. Choose another action.`,
    { fixes: [removeAroundFix("Remove the event", id, "Event")] },
  );
}
