import { X } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { attribute, type AttributeField } from "../../../scenario/kinds/field";
import { schemaVersionOf } from "../../../scenario/read/dialect";
import type { ChildType, ElementType } from "../../../scenario/schema/schema";
import { skeleton } from "../../../scenario/schema/skeleton";
import { setText } from "../../../xml/edit";
import { textOf } from "../../../xml/text";
import { IconButton } from "../../ui/Button";
import { DropdownMenu, MenuItem } from "../../ui/Menu";
import { addTo, editAt, remove, replace } from "../change";
import { PositionFields } from "../parts/PositionFields";
import { ReferenceFields } from "../parts/ReferenceFields";
import { childSites, dialectAt, typeOf, type Site } from "../site";
import { situationAt } from "../situation";
import { TextRow } from "../values/TextRow";
import { quantityCalled, titleOf } from "../values/words";
import { Fold } from "./Fold";
import { Form } from "./Form";
import { QuietButton, Buttons, Hint } from "./Row";

const MOST_CHILDREN = 100;

/** Any element, by what the schema says of it and by what it holds. `without` names members shown elsewhere. */
export function GenericFields({
  site,
  without = [],
}: {
  site: Site;
  without?: readonly string[];
}): ReactElement {
  const { reader } = site;
  const type = typeOf(site);
  if (type?.name === "Position")
    return <PositionFields site={site} field={{ control: "position", label: "Position", use: "other" }} />;
  if (type?.name === "CatalogReference") return <ReferenceFields site={site} />;

  const text = textOf(reader.element).trim();
  const inner = childSites(site).filter((own) => !without.includes(own.reader.name));
  const writeText = (next: string): undefined => {
    editAt("change the text", reader.node, (document) => setText(document, reader.node, next));
  };
  return (
    <>
      <Form
        site={site}
        fields={attributesOf(site, type).filter((field) => !without.includes(field.attribute))}
      />
      {(type?.hasText || text) && (
        <TextRow multiline label="Text" title={`<${reader.name}>`} value={text} onSubmit={writeText} />
      )}
      {inner.slice(0, MOST_CHILDREN).map((own) => (
        <Child
          key={own.reader.node}
          site={own}
          startsOpen={inner.length === 1}
          canGo={isDispensable(site, type, own.reader.name)}
        />
      ))}
      {inner.length > MOST_CHILDREN && (
        <Hint>The other {inner.length - MOST_CHILDREN} parts are in the XML tab.</Hint>
      )}
      {type && (
        <AddMenu site={site} offered={addable(site, type).filter(({ name }) => !without.includes(name))} />
      )}
    </>
  );
}

function attributesOf({ reader }: Site, type: ElementType | undefined): AttributeField[] {
  const known = type?.attributes ?? [];
  const names = new Set([...Object.keys(reader.element.attributes), ...known.map(({ name }) => name)]);
  return [...names].map((name) =>
    attribute(name, titleOf(name), {
      quantity: known.some((own) => own.name === name && own.type === "Double")
        ? quantityCalled(reader.name === "Sun" && name === "intensity" ? "illuminance" : name)
        : undefined,
      refers: /entityRef$/i.test(name) ? "entity" : undefined,
    }),
  );
}

function isDispensable({ reader }: Site, type: ElementType | undefined, name: string): boolean {
  return reader.children(name).length > (type?.children.find((own) => own.name === name)?.minimum ?? 0);
}

function addable({ reader }: Site, type: ElementType): ChildType[] {
  return type.children.filter(
    ({ name, maximum, deprecated, disputed }) =>
      !deprecated && !disputed && reader.children(name).length < maximum,
  );
}

function Child({
  site,
  startsOpen,
  canGo,
}: {
  site: Site;
  startsOpen: boolean;
  canGo: boolean;
}): ReactElement {
  const { node, name, element } = site.reader;
  const title = titleOf(name);
  return (
    <Fold
      indented
      title={title}
      detail={element.attributes.name ?? element.attributes.Name ?? element.attributes.Key}
      startsOpen={startsOpen}
      node={node}
      actions={
        canGo && (
          <IconButton icon={X} label={`Remove ${title}`} onClick={() => remove(`remove ${title}`, node)} />
        )
      }
    >
      <GenericFields site={site} />
    </Fold>
  );
}

function AddMenu({ site, offered }: { site: Site; offered: readonly ChildType[] }): ReactNode {
  if (offered.length === 0) return null;
  const rivalOf = ({ name, alternatives }: ChildType): Site | undefined =>
    childSites(site).find(({ reader }) => reader.name !== name && alternatives?.includes(reader.name));
  const add = (type: ChildType): void => {
    const content = skeleton(type, schemaVersionOf(dialectAt(site)), situationAt(site).actor);
    const [label, rival] = [`add ${titleOf(type.name)}`, rivalOf(type)];
    if (rival) replace(label, rival.reader.node, content);
    else addTo(label, site, undefined, content);
  };
  const trigger = (
    <QuietButton aria-label={`Add to ${titleOf(site.reader.name)}`}>
      {offered.every(rivalOf) ? "Replace" : "Add"}
    </QuietButton>
  );
  return (
    <Buttons>
      <DropdownMenu trigger={trigger}>
        {offered.map((type) => (
          <MenuItem key={type.name} title={`<${type.name}>`} onSelect={() => add(type)}>
            {titleOf(type.name)}
          </MenuItem>
        ))}
      </DropdownMenu>
    </Buttons>
  );
}
