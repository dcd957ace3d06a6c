import type { ReactElement } from "react";
import { findNode } from "../../../project/project";
import { referencesTo, type Reference } from "../../../scenario/edits/references";
import { attribute, type Fields } from "../../../scenario/kinds/field";
import type { Quantity } from "../../../scenario/kinds/quantity";
import { valueTypeOf } from "../../../scenario/parameters/literals";
import { SCHEMA_VERSION_PARAMETER } from "../../../scenario/read/dialect";
import { tag } from "../../../xml/tag";
import { useEditor } from "../../store/store";
import { Section } from "../../ui/blocks";
import { Form } from "../form/Form";
import { LinkList, type Link } from "../form/LinkList";
import { FactRow, Hint } from "../form/Row";
import { meaningOf } from "../meaning";
import { dialectAt, siteOf, type Site } from "../site";
import { slotTypeOf } from "../values/slot";
import { NameRow } from "../values/TextRow";
import { Problems } from "./Problems";

const NEW_CONSTRAINT = tag("ValueConstraint", { rule: "greaterOrEqual", value: 0 });

/** A parameter or a variable, and where it is used. */
export function DeclarationPage({ site }: { site: Site }): ReactElement {
  const { node, name, element } = site.reader;
  const file = useEditor((state) => findNode(state.project, node)?.document);
  if (element.attributes.name === SCHEMA_VERSION_PARAMETER) {
    return (
      <>
        <Section title="Parameter">
          <FactRow label="Name">{SCHEMA_VERSION_PARAMETER}</FactRow>
          <FactRow label="Value">{element.attributes.value}</FactRow>
          <Hint>It marks this file as one for openPASS, which demands exactly the value 0.4.0.</Hint>
        </Section>
        <Problems node={node} />
      </>
    );
  }
  const isParameter = name === "ParameterDeclaration";
  const uses = file ? referencesTo(file, node) : [];
  const quantity = quantityOf(uses, site);
  return (
    <>
      <Section title={isParameter ? "Parameter" : "Variable"}>
        <NameRow site={site} />
        <Form site={site} fields={fieldsOf(site, isParameter, quantity)} />
        {(quantity === "speed" || quantity === "angle") && (
          <Hint>
            The file holds it as {element.attributes.value} {quantity === "speed" ? "m/s" : "rad"}.
          </Hint>
        )}
      </Section>
      <Problems node={node} />
      <Section title="Used in">
        <LinkList items={uses} describe={describeUse} />
        {uses.length === 0 && (
          <Hint>
            {isParameter
              ? `Nothing uses it yet. Type $${element.attributes.name} in any field.`
              : "No condition or action uses it yet."}
          </Hint>
        )}
      </Section>
    </>
  );
}

function fieldsOf(site: Site, isParameter: boolean, quantity: Quantity | undefined): Fields {
  const { reader } = site;
  const typeAttribute = isParameter ? "parameterType" : "variableType";
  const type = slotTypeOf(reader.text(typeAttribute));
  const canConstrain = isParameter && !reader.isOpenPass && dialectAt(site).version !== "1.0";
  return [
    attribute(typeAttribute, "Type", {
      literal: true,
      openpass: ["double", "integer", "string", "bool"],
      alsoSets: (next) => ({ value: converted(reader.element.attributes.value ?? "", next) }),
    }),
    attribute("value", "Value", { type, quantity, literal: reader.isOpenPass }),
    canConstrain && {
      control: "list",
      label: "Allowed values",
      rare: !reader.child("ConstraintGroup"),
      item: {
        element: "ConstraintGroup",
        label: "range",
        create: () => tag("ConstraintGroup", {}, NEW_CONSTRAINT),
      },
      fields: [
        {
          control: "list",
          label: "All of",
          item: { element: "ValueConstraint", label: "limit", create: () => NEW_CONSTRAINT },
          fields: [attribute("value", "Value", { type, quantity, compared: true })],
        },
      ],
    },
  ];
}

/** The nearest value of another type, so that changing the type leaves the declaration valid. */
function converted(value: string, declaredType: string): string {
  const type = valueTypeOf(declaredType);
  if (type === "string" || value.startsWith("$")) return value;
  const number = value === "true" ? 1 : Number(value) || 0;
  if (type === "boolean") return String(number !== 0);
  return String(type === "integer" ? Math.round(number) : number);
}

const OWNERS = ["Event", "Private", "ScenarioObject", "ParameterDeclaration", "Act", "Story", "StopTrigger"];

function describeUse({ element, attribute }: Reference): Link {
  const site = siteOf(useEditor.getState(), element.id);
  const owner = OWNERS.map((name) => site?.path.findLast((own) => own.name === name)).find(Boolean);
  const title = owner?.attributes.name ?? owner?.attributes.entityRef ?? (owner ? "Stop" : "Scenario");
  return { node: element.id, title, detail: site && meaningOf(site, attribute).label };
}

/** A number has the unit of the first field that it fills as it is. */
function quantityOf(uses: readonly Reference[], { reader }: Site): Quantity | undefined {
  const { name, parameterType } = reader.element.attributes;
  const use = uses.find(({ element, attribute }) => element.attributes[attribute] === `$${name}`);
  const site = use && parameterType === "double" && siteOf(useEditor.getState(), use.element.id);
  return site ? meaningOf(site, use.attribute).quantity : undefined;
}
