import { ArrowUp, X } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import type { DocumentEdit } from "../../../project/project";
import type { AttributeField, Field, ListField } from "../../../scenario/kinds/field";
import { summarizePosition, readPosition } from "../../../scenario/kinds/positions";
import { capitalised } from "../../../support/wording";
import { moveElement, removeElement } from "../../../xml/edit";
import { children, type NodeId } from "../../../xml/tree";
import { formatOf } from "../../format";
import { useEditor } from "../../store/store";
import { IconButton } from "../../ui/Button";
import { addTo, editAt } from "../change";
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
  const { label, item, fields, at, mends } = field;
  const holder = siteAt(site, at);
  const rows = children(holder?.reader.element, item.element);
  const fewest =
    field.fewest ?? typeOf(site, at)?.children.find(({ name }) => name === item.element)?.minimum ?? 0;
  const details = (row: Site): ReactNode => <Form site={row} fields={fields} />;
  const actionsFor = (parent: NodeId, node: NodeId, index: number): ReactNode => {
    const name = `${item.label} ${index + 1}`;
    const earlier = rows[index - 1]?.id;
    const change = (undoLabel: string, edit: DocumentEdit): void =>
      editAt(undoLabel, node, (document) => {
        const edited = edit(document);
        return mends?.(edited, parent) ?? edited;
      });
    return (
      <>
        {field.isOrdered && earlier && (
          <IconButton
            icon={ArrowUp}
            label={`Move ${name} up`}
            onClick={() =>
              change(`move ${name} up`, (document) => moveElement(document, node, parent, earlier))
            }
          />
        )}
        <IconButton
          icon={X}
          label={`Remove ${name}`}
          disabled={rows.length <= fewest}
          onClick={() => change(`remove ${name}`, (document) => removeElement(document, node))}
        />
      </>
    );
  };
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
            actions={actionsFor(holder.reader.node, row.reader.node, index)}
          >
            {details(row)}
          </Item>
        ))
      )}
      <Buttons>
        <QuietButton
          onClick={() => addTo(`add a ${item.label}`, site, at, item.create(situationAt(site)), mends)}
        >
          Add {item.label}
        </QuietButton>
      </Buttons>
    </>
  );
}

interface ItemProps {
  readonly site: Site;
  readonly name: string;
  readonly actions: ReactNode;
  readonly children: ReactNode;
}

function Item({ site: { reader }, name, actions, children }: ItemProps): ReactElement {
  const format = useEditor(formatOf);
  const position = reader.child("Position");
  return (
    <Fold
      indented
      title={capitalised(name)}
      detail={position && summarizePosition(readPosition(position), format)}
      startsOpen={!position}
      node={reader.node}
      actions={actions}
    >
      {children}
    </Fold>
  );
}
