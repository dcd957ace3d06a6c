import { useId, type ReactElement } from "react";
import { findNode } from "../../../project/project";
import { nameObjection, rename } from "../../../scenario/edits/rename";
import { useEditor } from "../../store/store";
import { Input } from "../../ui/controls";
import { editAt } from "../change";
import { Row } from "../form/Row";
import type { Site } from "../site";
import { Refusal } from "./Refusal";
import { useDraft } from "./useDraft";
import styles from "./values.module.css";

interface TextRowProps {
  readonly label: string;
  readonly title: string;
  readonly value: string;
  readonly multiline?: boolean;
  /** Returns the reason where it refuses the text. */
  readonly onSubmit: (text: string) => string | undefined;
}

/** Free text, in which a `$` means nothing special. */
export function TextRow({ label, title, value, multiline, onSubmit }: TextRowProps): ReactElement {
  const [id, messageId] = [useId(), useId()];
  const { refusal, inputProps } = useDraft(value, onSubmit);
  return (
    <Row label={label} id={id} title={title}>
      <div className={styles.value}>
        {multiline ? (
          <textarea
            id={id}
            spellCheck={false}
            className={styles.text}
            aria-describedby={refusal && messageId}
            {...inputProps}
          />
        ) : (
          <Input id={id} aria-describedby={refusal && messageId} {...inputProps} />
        )}
        {refusal && <Refusal id={messageId}>{refusal}</Refusal>}
      </div>
    </Row>
  );
}

/** Renames the element, and every reference to it. */
export function NameRow({ site: { reader }, label = "Name" }: { site: Site; label?: string }): ReactElement {
  const { node } = reader;
  const old = reader.element.attributes.name ?? "";
  const submit = (typed: string): string | undefined => {
    const name = typed.trim();
    const found = findNode(useEditor.getState().project, node);
    const objection = found && nameObjection(found.document, node, name);
    if (!objection) editAt(`rename ${old}`, node, (document) => rename(document, node, name));
    return objection;
  };
  return <TextRow label={label} title={`<${reader.name} name>`} value={old} onSubmit={submit} />;
}
