import type { ReactElement } from "react";
import { laneAt, sectionAt } from "../../../road/lanes";
import { isDrivable } from "../../../road/laneTypes";
import type { RoadNetwork } from "../../../road/network";
import { attribute, entityRef, type AttributeField, type SpecialField } from "../../../scenario/kinds/field";
import type { Spot } from "../../../scenario/kinds/situation";
import { isComputed } from "../../../scenario/parameters/resolve";
import { inWords } from "../../../support/wording";
import { tag, type Tag } from "../../../xml/tag";
import { useEditor } from "../../store/store";
import { addTo, replace } from "../change";
import { Form } from "../form/Form";
import { SelectRow } from "../form/Row";
import { childSites, dialectAt, siteAt, type Site } from "../site";
import { situationAt } from "../situation";
import { absoluteLaneWords, relativeLaneWords } from "./laneWords";

const BY_ID = "";
const SHIFTS = [3, 2, 1, 0, -1, -2, -3];

/** A lane change's target, told as left and right at the moment when it starts. */
export function LaneTargetFields({ site, field }: { site: Site; field: SpecialField }): ReactElement {
  const network = useEditor((state) => state.network);
  const entities = useEditor((state) => state.resolved.scenario.entities);
  // The words depend on where the actor is by then.
  useEditor((state) => state.run);

  const wrapper = siteAt(site, field.at);
  const [target] = wrapper ? childSites(wrapper) : [];
  const written = target?.reader.element.attributes.entityRef;
  const { actor, nextLane, ahead } = situationAt(site);
  const names = new Set([...entities.map(({ name }) => name), ...(written ? [written] : [])]);

  const targetFor = (name: string): Tag => {
    if (name === BY_ID) return tag("AbsoluteTargetLane", { value: nextLane });
    const { lane, direction } = ahead(0);
    const shift = Math.sign(nextLane - lane) * (site.reader.isOpenPass ? 1 : direction);
    return tag("RelativeTargetLane", { entityRef: name, value: name === actor ? shift : 0 });
  };
  const choose = (name: string): void =>
    target
      ? replace("change the lane", target.reader.node, targetFor(name))
      : addTo("change the lane", site, field.at, targetFor(name));

  return (
    <>
      <SelectRow
        label={field.label}
        title="<AbsoluteTargetLane> or <RelativeTargetLane>"
        value={written ?? BY_ID}
        choices={[
          { value: BY_ID, label: "A given lane" },
          ...[...names].map((name) => ({
            value: name,
            label: name === actor ? "Beside its own lane" : `${name}'s lane`,
          })),
        ]}
        onChange={choose}
      />
      {target && (
        <Form
          site={target}
          fields={
            written === undefined
              ? [laneField(ahead(0), network)]
              : [isComputed(written) && entityRef("Entity"), shiftField(target)]
          }
        />
      )}
    </>
  );
}

function laneField(actor: Spot, network: RoadNetwork | undefined): AttributeField {
  const road = network?.roads.get(actor.road);
  if (!road || !laneAt(road, actor.lane, actor.s)) return attribute("value", "Lane", { type: "Int" });
  const { lanes } = sectionAt(road, actor.s);
  const words = lanes.map(
    (lane) =>
      [
        lane.id,
        absoluteLaneWords(lane.id, actor) + (isDrivable(lane) ? "" : ` (${inWords(lane.type)})`),
      ] as const,
  );
  return attribute("value", "Lane", {
    type: "Int",
    choices: lanes.map(({ id }) => String(id)),
    words: Object.fromEntries(words),
  });
}

function shiftField(target: Site): AttributeField {
  const from = situationAt(target, { entity: target.reader.text("entityRef") }).ahead(0);
  const values = [...new Set([...SHIFTS, target.reader.integer("value")])];
  const words = values.map(
    (value) => [value, relativeLaneWords(value, dialectAt(target).target, from)] as const,
  );
  return attribute("value", "Side", { choices: values.map(String), words: Object.fromEntries(words) });
}
