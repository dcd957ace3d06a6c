import { useId, type KeyboardEvent, type ReactElement } from "react";
import type { Unit } from "../../../scenario/kinds/units";
import { isComputed } from "../../../scenario/parameters/resolve";
import { useEditor } from "../../store/store";
import { Button } from "../../ui/Button";
import { classes } from "../../ui/classes";
import { Input } from "../../ui/controls";
import { editInPlace } from "../change";
import { commit, makeParameter, stepper, undoLabel } from "./commit";
import { interpret, shown, unitFor, valueOf, type Entry } from "./entry";
import { parametersFor } from "./offers";
import { Refusal } from "./Refusal";
import { stepSize } from "./scrub";
import { isNumeric, type Slot } from "./slot";
import { useDraft } from "./useDraft";
import styles from "./values.module.css";

interface ValueInputProps {
  readonly slot: Slot;
  /** For a label elsewhere. Without it the input is a table's cell, named by the slot. */
  readonly id?: string;
}

/** In characters. A longer parameter or expression gets the panel's whole width. */
const LONGEST_BESIDE_LABEL = 18;

type RefusedEntry = Extract<Entry, { error: string }>;

/** A value in the user's unit, or a `$parameter` or expression with its result. */
export function ValueInput({ slot, id }: ValueInputProps): ReactElement {
  const unit = unitFor(
    slot,
    useEditor((state) => state.speedUnit),
  );
  const [messageId, listId] = [useId(), useId()];
  const { typed, refusal, discard, inputProps } = useDraft(
    shown(slot.text ?? "", slot, unit),
    (text): RefusedEntry | undefined => {
      const entry = interpret(text, slot, unit);
      if (entry.error !== undefined) return entry;
      commit(slot, entry.text);
      return undefined;
    },
  );

  const step = (event: KeyboardEvent): void => {
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!direction || isComputed(typed ?? "")) return inputProps.onKeyDown(event);
    const entry = typed === undefined ? undefined : interpret(typed, slot, unit);
    const after = entry?.error === undefined && stepper(entry ? { ...slot, text: entry.text } : slot, unit);
    if (!after) return;
    event.preventDefault();
    discard();
    editInPlace(undoLabel(slot), after(direction * stepSize(event)), { merge: messageId });
  };

  const symbol = isNumeric(slot) ? unit.symbol : "";
  const isParameter = isComputed(inputProps.value);
  const result = isParameter ? `= ${shown(resultOf(slot, unit, typed), slot, unit)} ${symbol}`.trim() : "";
  const suffix = isParameter || id === undefined ? result : symbol;
  // By the file's text, so that the field does not move while it is typed in.
  const { text = "" } = slot;
  const isWide = id !== undefined && isComputed(text) && text.length > LONGEST_BESIDE_LABEL;
  const offered = isComputed(typed ?? "") ? parametersFor(slot, useEditor.getState().resolved) : [];
  const undeclared = refusal?.undeclared;
  return (
    <div className={classes(styles.value, id === undefined && styles.cell)} data-wide={isWide || undefined}>
      <div className={classes(styles.box, isParameter && styles.parameter)}>
        <Input
          {...inputProps}
          id={id}
          aria-label={id === undefined ? slot.label : undefined}
          aria-describedby={messageId}
          placeholder={slot.unset && shown(slot.unset, slot, unit)}
          title={result ? `${inputProps.value} ${result}` : undefined}
          list={offered.length > 0 ? listId : undefined}
          onKeyDown={step}
          onFocus={({ target }) => isNumeric(slot) && target.select()}
        />
        {suffix && <span id={refusal ? undefined : messageId}>{suffix}</span>}
      </div>
      {offered.length > 0 && (
        <datalist id={listId}>
          {offered.map(({ name, value }) => (
            <option key={name} value={`$${name}`} label={`${shown(value, slot, unit)} ${symbol}`} />
          ))}
        </datalist>
      )}
      {refusal && (
        <Refusal id={messageId}>
          {refusal.error}
          {undeclared && (
            <Button variant="link" onClick={() => makeParameter(slot, undeclared)}>
              Declare it
            </Button>
          )}
        </Refusal>
      )}
    </div>
  );
}

/** What the parameter or expression comes to, also while it is being typed. */
function resultOf(slot: Slot, unit: Unit, typed: string | undefined): string {
  const entry: Entry = typed === undefined ? { text: slot.text } : interpret(typed, slot, unit);
  return (entry.error === undefined ? valueOf({ site: slot.site, text: entry.text }) : undefined) ?? "?";
}
