import { X } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import type { AttributeField, Field, ListField } from "../../../scenario/kinds/field";
import { summarizePosition, readPosition } from "../../../scenario/kinds/positions";
import { capitalised } from "../../../support/wording";
import { children } from "../../../xml/tree";
import { formatOf } from "../../format";
import { useEditor } from "../../store/store";
import { IconButton } from "../../ui/Button";
import { addTo, remove } from "../change";
import { childSites, siteAt, typeOf, type Site } from "../site";
import { situationAt } from "../situation";
import { Divider, Fold } from "./Fold";
import { Form } from "./Form";
import { QuietButton, Buttons } from "./Row";
import { Table } from "./Table";

function isTyped(field: Field): field is AttributeField {
  return field.control === "attribute" && !field.refers && !field.compared;
}

/** Items of plain numbers make a table; others fold. */
export function ListFields({ site, field }: { site: Site; field: ListField }): ReactElement {
  const { label, item, fields, at } = field;
  const holder = siteAt(site, at);
  const rows = children(holder?.reader.element, item.element);
  const fewest =
    field.fewest ?? typeOf(site, at)?.children.find(({ name }) => name === item.element)?.minimum ?? 0;
  const details = (row: Site): ReactNode => <Form site={row} fields={fields} />;
  return (
    <>
      <Divider word={label} />
      {holder && rows.length > 0 && fields.every(isTyped) ? (
        <Table
          label={label}
          noun={item.label}
          parent={holder}
          rows={rows}
          columns={fields}
          fewest={fewest}
          details={details}
        />
      ) : (
        holder &&
        childSites(holder, item.element).map((row, index) => (
          <Item
            key={row.reader.node}
            site={row}
            name={`${item.label} ${index + 1}`}
            canGo={rows.length > fewest}
          >
            {details(row)}
          </Item>
        ))
      )}
      <Buttons>
        <QuietButton onClick={() => addTo(`add a ${item.label}`, site, at, item.create(situationAt(site)))}>
          Add {item.label}
        </QuietButton>
      </Buttons>
    </>
  );
}

interface ItemProps {
  readonly site: Site;
  readonly name: string;
  readonly canGo: boolean;
  readonly children: ReactNode;
}

function Item({ site: { reader }, name, canGo, children }: ItemProps): ReactElement {
  const format = useEditor(formatOf);
  const position = reader.child("Position");
  return (
    <Fold
      indented
      title={capitalised(name)}
      detail={position && summarizePosition(readPosition(position), format)}
      startsOpen={!position}
      node={reader.node}
      actions={
        <IconButton
          icon={X}
          label={`Remove ${name}`}
          disabled={!canGo}
          onClick={() => remove(`remove ${name}`, reader.node)}
        />
      }
    >
      {children}
    </Fold>
  );
}
