import { inWords, listOf } from "../../../support/wording";
import { type Tag, tag } from "../../../xml/tag";
import type { XmlElement } from "../../../xml/tree";
import { removeFix, replaceFix, setFix } from "../../fixes";
import { numberAsRead } from "../grammar/literals";
import {
  choice,
  double,
  doubles,
  holding,
  integer,
  many,
  one,
  oneOf,
  optional,
  type Rule,
  type Slot,
  text,
} from "../grammar/rule";
import { checkLiteral } from "../grammar/values";
import type { Visit } from "../grammar/visit";
import { stochastics } from "./stochastics";

const OPTIONAL = double({ need: "optional", fallback: 0 });
const ZERO = double({ fallback: 0 });

const ORIENTATION = optional("Orientation", { attributes: { type: oneOf(["relative"]), h: ZERO } });

const RELATIVE_POINT: Rule = {
  attributes: { entityRef: text(), dx: ZERO, dy: ZERO, dz: OPTIONAL },
  children: [ORIENTATION],
};

const KINDS = {
  LanePosition: {
    attributes: { roadId: text(), laneId: text(), s: double(), offset: OPTIONAL },
    children: [ORIENTATION, many("Stochastics", stochastics(["s", "offset"]))],
    also: checkLanePosition,
  },
  RelativeLanePosition: {
    attributes: { entityRef: text(), dLane: integer({ fallback: 0 }), ds: ZERO, offset: OPTIONAL },
    children: [ORIENTATION],
  },
  RoadPosition: { attributes: { roadId: text(), s: ZERO, t: double() }, children: [ORIENTATION] },
  WorldPosition: { attributes: { ...doubles("x", "y"), z: OPTIONAL, h: OPTIONAL, p: OPTIONAL, r: OPTIONAL } },
  RelativeObjectPosition: RELATIVE_POINT,
  RelativeWorldPosition: RELATIVE_POINT,
} satisfies Record<string, Rule>;

type Kind = keyof typeof KINDS;

/** A `<Position>` of any kind that openPASS can read, whether or not it can use it there. */
export const ANY_POSITION: Slot = one("Position", holding(choice("position", KINDS)));

/** A `<Position>` that stops openPASS unless it is of one of these kinds. */
export function positionOf(purpose: string, ...kinds: readonly Kind[]): Slot {
  const rules = Object.entries<Rule>(KINDS).map(([kind, rule]): [string, Rule] => [
    kind,
    kinds.includes(kind as Kind) ? rule : { also: (visit) => reportKind(visit, purpose, kinds) },
  ]);
  return one("Position", holding({ ...choice("position", Object.fromEntries(rules)), offered: kinds }));
}

function reportKind(visit: Visit, purpose: string, kinds: readonly Kind[]): void {
  const { id, name } = visit.element;
  const equivalent = kinds.includes("RoadPosition") ? asRoadPosition(visit) : undefined;
  visit.error(
    "position-unsupported",
    `openPASS cannot use a ${inWords(name)} ${purpose}, and stops. Use a ${listOf(kinds.map(inWords), "or")}.`,
    { fixes: [equivalent && replaceFix("Make it a road position", id, equivalent)] },
  );
}

/** Only the side of the road matters wherever openPASS takes a road position. */
function asRoadPosition(visit: Visit): Tag | undefined {
  const { name, attributes }: XmlElement = visit.element;
  if (name !== "LanePosition") return undefined;
  const t = Math.sign(visit.number("laneId", "integer") ?? -1);
  return tag("RoadPosition", { roadId: attributes.roadId, s: attributes.s, t });
}

function checkLanePosition(visit: Visit): void {
  const lane = visit.text("laneId");
  if (lane !== undefined && String(numberAsRead(lane, "integer")) !== lane) {
    checkLiteral({ visit, attribute: "laneId", rule: integer({ parameters: "none" }) }, lane);
  }
  const { id, attributes } = visit.element;
  const drawn = visit.children("Stochastics").find((each) => each.text("value") === "offset");
  if (drawn && attributes.offset === undefined) {
    visit.error(
      "attribute-missing",
      "The offset is drawn at random but has no mean, so openPASS refuses the file. Set the offset.",
      {
        attribute: "offset",
        fixes: [setFix("Set offset to 0", id, { offset: 0 }), removeFix("Do not vary it", drawn.element.id)],
      },
    );
  }
}
