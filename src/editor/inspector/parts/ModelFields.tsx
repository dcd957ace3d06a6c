import type { ReactElement } from "react";
import { PEDESTRIANS, VEHICLES, type ModelName } from "../../../project/builtIn/models";
import { inlineModelTag } from "../../../project/builtIn/modelTags";
import { amount, attribute, size, under, type Fields } from "../../../scenario/kinds/field";
import { plain } from "../../../scenario/kinds/quantity";
import type { Entity } from "../../../scenario/model/entity";
import { MODEL_ELEMENTS } from "../../../scenario/read/entityModel";
import { capitalised } from "../../../support/wording";
import { tag, type Tag } from "../../../xml/tag";
import { select } from "../../store/selection";
import { Button } from "../../ui/Button";
import { addTo, replace } from "../change";
import { Form } from "../form/Form";
import { GenericFields } from "../form/GenericFields";
import { Buttons, FactRow, SelectRow } from "../form/Row";
import { childSites, dialectAt, siteAt, type Site } from "../site";
import { entriesFor, ReferenceFields } from "./ReferenceFields";

const BUILT_IN = [...Object.keys(VEHICLES), ...Object.keys(PEDESTRIANS)] as ModelName[];
const USUAL_MODEL: ModelName = "car_bmw_3";
const SOURCES = [
  { value: "inline", label: "Given here" },
  { value: "catalog", label: "From a catalog" },
];
export const SIDES = ["length", "width", "height"] as const;

/** What a standard entity is: a catalog's entry, or a model given in place. */
export function ModelFields({ site, entity: { model } }: { site: Site; entity: Entity }): ReactElement {
  const body = childSites(site).find(({ reader }) => reader.name !== "ObjectController");
  const reference = siteAt(site, "CatalogReference");
  const [listed] = entriesFor(site);
  const become = (content: Tag): void =>
    body
      ? replace("change the model", body.reader.node, content)
      : addTo("change the model", site, undefined, content);
  const takeBuiltIn = (wanted: string): void =>
    become(inlineModelTag(BUILT_IN.find((name) => name === wanted) ?? USUAL_MODEL, dialectAt(site).version));
  const { node } = model;
  return (
    <>
      {(listed ?? reference) && (
        <SelectRow
          label="Source"
          title="<Vehicle> or <CatalogReference>"
          value={reference ? "catalog" : "inline"}
          choices={SOURCES}
          onChange={() =>
            reference ? takeBuiltIn(model.name) : become(tag("CatalogReference", { ...listed?.names }))
          }
        />
      )}
      {reference ? (
        <>
          <ReferenceFields site={reference} label="Model" />
          <FactRow label="Size">{SIDES.map((side) => plain(model.box[side])).join(" × ")} m</FactRow>
          {node && (
            <Buttons>
              <Button onClick={() => select(node)}>Edit it in its catalog</Button>
            </Buttons>
          )}
        </>
      ) : (
        <>
          <SelectRow
            label="Model"
            title={body && `<${body.reader.name}>`}
            value={model.name}
            choices={[...new Set([model.name, ...BUILT_IN])].map((value) => ({ value, label: value }))}
            onChange={takeBuiltIn}
          />
          {body && <BodyFields key={body.reader.node} site={body} />}
        </>
      )}
    </>
  );
}

/** A `<Vehicle>`, `<Pedestrian>` or `<MiscObject>`. Anything else gets the generic form. */
export function BodyFields({ site }: { site: Site }): ReactElement {
  const { name } = site.reader;
  if (!MODEL_ELEMENTS.some((known) => known === name)) return <GenericFields site={site} />;
  const category = `${name.charAt(0).toLowerCase()}${name.slice(1)}Category`;
  const fields: Fields = [
    attribute(category, "Category"),
    ...under(
      "BoundingBox/Dimensions",
      SIDES.map((side) => size(side, capitalised(side), "distance")),
    ),
    amount("x", "Centre ahead", "distance", { at: "BoundingBox/Center", rare: true }),
  ];
  return (
    <Form
      site={site}
      fields={fields}
      more={{
        label: "All settings",
        rows: <GenericFields site={site} without={[category, "BoundingBox"]} />,
      }}
    />
  );
}
