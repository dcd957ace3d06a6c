import { useId, type ReactElement } from "react";
import { useShallow } from "zustand/react/shallow";
import type { Rule } from "../../../scenario/model/condition";
import { isComputed } from "../../../scenario/parameters/resolve";
import { RULE_SYMBOLS, RULES } from "../../../scenario/read/declarations";
import { useEditor } from "../../store/store";
import { Select, type Choice } from "../../ui/controls";
import { Hint, Row } from "../form/Row";
import { commit, stepper, undoLabel } from "./commit";
import { unitFor } from "./entry";
import { choicesFor } from "./offers";
import { ParameterMenu } from "./ParameterMenu";
import { scrub } from "./scrub";
import { slotOf, type Slot } from "./slot";
import { ValueInput } from "./ValueInput";
import styles from "./values.module.css";
import { titleOf, wordsFor } from "./words";

/** A labelled value: a list where there are choices, else a text that can be stepped and scrubbed. */
export function ValueRow({ slot }: { slot: Slot }): ReactElement {
  const id = useId();
  const world = useEditor(
    useShallow(({ project, resolved, network, speedUnit }) => ({ project, resolved, network, speedUnit })),
  );
  const choices = isComputed(slot.text ?? "") ? undefined : choicesFor(slot, world);
  const after = choices ? undefined : stepper(slot, unitFor(slot, world.speedUnit));
  const rule = slot.compared ? slotOf(slot.site, { attribute: "rule", label: "Comparison" }) : undefined;
  const hasOwnRow = isComputed(rule?.text ?? "");
  return (
    <>
      {rule && hasOwnRow && <ValueRow slot={rule} />}
      <Row
        label={slot.label}
        id={id}
        title={after ? `${slot.xmlName}\nDrag sideways, or press ↑ and ↓, to change it` : slot.xmlName}
        onScrub={after && ((event) => scrub(event, undoLabel(slot), after))}
        menu={!slot.literal && <ParameterMenu slot={slot} />}
      >
        <div className={styles.pair}>
          {rule && !hasOwnRow && <RuleSelect slot={rule} />}
          {choices ? (
            <ChoiceInput slot={slot} choices={choices} id={id} />
          ) : (
            <ValueInput slot={slot} id={id} />
          )}
        </div>
      </Row>
      {slot.hint && <Hint>{slot.hint}</Hint>}
    </>
  );
}

/** A value that is not on offer stays in the list, so that the form shows what the file says. */
function withPresent(slot: Slot, choices: readonly Choice<string>[]): readonly Choice<string>[] {
  const text = slot.text?.trim();
  const unset = slot.required && text !== undefined ? [] : [{ value: "", label: slot.unset ?? "Not set" }];
  if (!text || choices.some(({ value }) => value === text)) return [...unset, ...choices];
  return [...unset, ...choices, { value: text, label: slot.refers ? text : wordsFor(text, slot.words) }];
}

function ChoiceInput({
  slot,
  choices,
  id,
}: {
  slot: Slot;
  choices: readonly Choice<string>[];
  id: string;
}): ReactElement {
  return (
    <Select
      id={id}
      value={slot.text?.trim() ?? ""}
      choices={withPresent(slot, choices)}
      onChange={(text) => commit(slot, text || undefined)}
    />
  );
}

function RuleSelect({ slot }: { slot: Slot }): ReactElement {
  const isListed = (rule: Rule): boolean => rule === slot.text || slot.choices?.includes(rule) === true;
  const choices = RULES.filter(isListed).map((value) => ({
    value,
    label: RULE_SYMBOLS[value],
    title: titleOf(value),
  }));
  return (
    <Select
      aria-label={slot.label}
      title={slot.xmlName}
      className={styles.rule}
      value={slot.text ?? ""}
      choices={withPresent(slot, choices)}
      onChange={(text) => commit(slot, text)}
    />
  );
}
