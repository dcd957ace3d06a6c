import type { ReactElement, ReactNode } from "react";
import { addChild, replaceWith } from "../../../scenario/edits/children";
import {
  conditionKindOf,
  conditionKindsFor,
  newTest,
  testElementIn,
} from "../../../scenario/kinds/conditions";
import type { ConditionKind } from "../../../scenario/kinds/conditions/conditionKind";
import { attribute, size, under, type Field } from "../../../scenario/kinds/field";
import { setAttributes } from "../../../xml/edit";
import { editWithKind } from "../change";
import { KindRow } from "../form/choiceRows";
import { EntityPicker } from "../form/EntityPicker";
import { Form } from "../form/Form";
import { GenericFields } from "../form/GenericFields";
import { dialectAt, siteAt, siteBelow, type Site } from "../site";
import { situationAt, zoneSituationAt } from "../situation";

const TRIGGERING = "ByEntityCondition/TriggeringEntities";
const ANY_OR_ALL = attribute("triggeringEntitiesRule", "Holds for", {
  at: TRIGGERING,
  words: { any: "Any of them", all: "All of them" },
});
const EDGE_WORDS = {
  none: "While it holds",
  rising: "When it becomes true",
  falling: "When it becomes false",
  risingOrFalling: "When it changes",
};

/** The kind of a condition, and its fields. `children` is a button beside the kind. */
export function ConditionFields({ site, children }: { site: Site; children?: ReactNode }): ReactElement {
  const { reader } = site;
  const test = siteBelow(site, testElementIn(reader.element));
  const kind = conditionKindOf(test.reader.element);
  const triggering = siteAt(site, TRIGGERING)?.reader.children("EntityRef");
  const steps = test.path.slice(site.path.length).map(({ name }) => name);

  const choose = (next: ConditionKind): void => {
    const isZone = next.element === "ReachPositionCondition";
    const content = newTest(next, isZone ? zoneSituationAt(site) : situationAt(site));
    const body = reader.firstChild();
    editWithKind("change the condition", next, site, (document) => {
      const hasDefaultName = [kind?.label, "Time"].includes(reader.element.attributes.name);
      const named = hasDefaultName ? setAttributes(document, reader.node, { name: next.label }) : document;
      return (body ? replaceWith(named, body.node, content) : addChild(named, reader.node, content)).document;
    });
  };

  const hasSeveral = !reader.isOpenPass && (triggering?.length ?? 0) > 1;
  return (
    <>
      <KindRow
        label="Condition"
        kinds={conditionKindsFor(dialectAt(site))}
        current={kind}
        element={test.reader.name}
        onChange={choose}
      >
        {children}
      </KindRow>
      {(kind?.byEntity || triggering) && (
        <EntityPicker
          usuallyOne
          label="Who"
          site={site}
          at={TRIGGERING}
          empty={reader.isOpenPass ? "Anyone" : undefined}
        />
      )}
      {kind ? (
        <Form
          key={test.reader.node}
          site={site}
          fields={[
            hasSeveral && ANY_OR_ALL,
            ...under(steps.join("/"), kind.fields(test.reader)),
            ...ownFields(site),
          ]}
        />
      ) : (
        <GenericFields site={test} />
      )}
    </>
  );
}

/** openPASS ignores all three. Elsewhere, edge and delay stay in sight once they are in use. */
function ownFields({ reader }: Site): Field[] {
  if (reader.isOpenPass) return [];
  return [
    attribute("conditionEdge", "Counts", {
      words: EDGE_WORDS,
      rare: reader.text("conditionEdge") === "none",
    }),
    size("delay", "Delay", "time", { rare: reader.number("delay") === 0 }),
    attribute("name", "Condition name", { literal: true, rare: true }),
  ];
}
