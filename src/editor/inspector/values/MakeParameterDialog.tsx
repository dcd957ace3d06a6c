import { useId, useState, type ReactElement, type SyntheticEvent } from "react";
import { capitalised } from "../../../support/wording";
import { subjectOf } from "../../store/selection";
import { closeDialog } from "../../store/shell";
import { useEditor } from "../../store/store";
import { Button } from "../../ui/Button";
import { Input, LabelledRow } from "../../ui/controls";
import { Dialog } from "../../ui/Dialog";
import { makeParameter } from "./commit";
import type { Slot } from "./slot";
import styles from "./values.module.css";

/** The owner and the label as one word: "EgoSpeed", "CutInHeadway". */
function suggestedName({ site, label }: Slot): string {
  const { entity, event } = subjectOf(useEditor.getState(), site.reader.node);
  const words = `${entity?.name ?? event?.event.name ?? ""} ${label}`.match(/[A-Za-z]\w*/g) ?? ["Value"];
  const stem = words.map(capitalised).join("");
  let name = stem;
  for (let number = 2; site.reader.context.scope(name); number++) name = `${stem}${number}`;
  return name;
}

function objectionTo(name: string, { site }: Slot): string | undefined {
  if (!/^[A-Za-z_]\w*$/.test(name)) return "Use letters, digits and _ only, and do not start with a digit.";
  return site.reader.context.scope(name) && `$${name} is declared already.`;
}

export function MakeParameterDialog({ slot }: { slot: Slot }): ReactElement {
  const formId = useId();
  const [name, setName] = useState(() => suggestedName(slot));
  const objection = objectionTo(name, slot);
  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    if (objection) return;
    makeParameter(slot, name);
    closeDialog();
  };
  return (
    <Dialog
      title="Make this a parameter"
      footer={
        <>
          <Button onClick={closeDialog}>Cancel</Button>
          <Button variant="primary" type="submit" form={formId} disabled={objection !== undefined}>
            Make parameter
          </Button>
        </>
      }
    >
      <form id={formId} onSubmit={submit} className={styles.dialog}>
        <p>It keeps its present value. Other fields can then share it, and Variations can sweep it.</p>
        <LabelledRow label="Name">
          <Input
            data-autofocus
            value={name}
            aria-invalid={objection !== undefined}
            onFocus={({ target }) => target.select()}
            onChange={({ target }) => setName(target.value.replace(/^\$/, ""))}
          />
        </LabelledRow>
        {objection && (
          <p role="alert" className={styles.refusal}>
            {objection}
          </p>
        )}
      </form>
    </Dialog>
  );
}
