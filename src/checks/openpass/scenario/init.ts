import { inWords } from "../../../support/wording";
import { removeAroundFix, setFix } from "../../fixes";
import { choice, holding, many, one, optional, type Rule } from "../grammar/rule";
import type { Visit } from "../grammar/visit";
import { ASSIGN_ROUTE, ENTITY_ACTION, ENVIRONMENT, LANE_CHANGE, SPEED, VISIBILITY } from "./actions";
import { DECLARED_ENTITY } from "./entities";
import { positionOf } from "./positions";

const START_SPEED: Rule = {
  ...SPEED,
  also(visit) {
    visit
      .child("SpeedActionTarget", "RelativeTargetSpeed")
      ?.error(
        "target-unsupported",
        "openPASS refuses a start speed that depends on another entity. Give an absolute speed.",
      );
    const dynamics = visit.child("SpeedActionDynamics");
    if (dynamics?.text("dynamicsShape") === "linear" && (dynamics.number("value") ?? 0) > 0) {
      dynamics.warning(
        "start-ramp-ignored",
        "openPASS starts the entity at its target speed at once; there is no ramp. Make it a step, or start slower and let the driver accelerate.",
        {
          attribute: "dynamicsShape",
          fixes: [setFix("Make it a step", dynamics.element.id, { dynamicsShape: "step" })],
        },
      );
    }
  },
};

const PRIVATE_ACTION = holding(
  choice("action", {
    LateralAction: holding(choice("action", { LaneChangeAction: { ...LANE_CHANGE, also: reportSkipped } })),
    LongitudinalAction: holding(choice("action", { SpeedAction: START_SPEED })),
    TeleportAction: holding(positionOf("as a start position", "LanePosition", "WorldPosition")),
    RoutingAction: holding(choice("action", { AssignRouteAction: ASSIGN_ROUTE })),
    VisibilityAction: VISIBILITY,
  }),
);

const GLOBAL_ACTION = holding(
  choice("action", {
    EntityAction: { ...ENTITY_ACTION, also: reportSkipped },
    EnvironmentAction: ENVIRONMENT,
  }),
);

export const INIT = holding(
  optional(
    "Actions",
    holding(
      many("Private", {
        ...DECLARED_ENTITY,
        remembered: true,
        children: [many("PrivateAction", PRIVATE_ACTION)],
      }),
      many("GlobalAction", GLOBAL_ACTION),
      many(
        "UserDefinedAction",
        holding({ ...one("CustomCommandAction", { also: reportSkipped }), required: false }),
      ),
    ),
  ),
);

function reportSkipped(visit: Visit): void {
  const { id, name } = visit.element;
  visit.warning(
    "init-action-ignored",
    `openPASS skips a ${inWords(name)} at the start. Put it in an event instead.`,
    {
      fixes: [removeAroundFix("Remove the action", id, "PrivateAction", "GlobalAction", "UserDefinedAction")],
    },
  );
}
