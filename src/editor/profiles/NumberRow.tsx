import { type KeyboardEvent, type ReactElement, useId } from "react";
import type { ProjectEdit } from "../../project/project";
import type { Quantity } from "../../scenario/kinds/quantity";
import { unitOf } from "../../scenario/kinds/units";
import { parseNumber, whyNoNumber } from "../../scenario/parameters/literals";
import { rounded } from "../../support/numbers";
import { Row } from "../inspector/form/Row";
import { Refusal } from "../inspector/values/Refusal";
import { scrub, stepSize } from "../inspector/values/scrub";
import { useDraft } from "../inspector/values/useDraft";
import styles from "../inspector/values/values.module.css";
import { edit } from "../store/edit";
import { useEditor } from "../store/store";
import { Input } from "../ui/controls";

interface NumberRowProps {
  readonly label: string;
  readonly title: string;
  readonly quantity: Quantity;
  /** In SI units, and never negative. */
  readonly value: number;
  readonly change: (value: number) => ProjectEdit;
}

/** A number of a profile. It looks like the inspector's other values, but profiles take no parameters. */
export function NumberRow({ label, title, quantity, value, change }: NumberRowProps): ReactElement {
  const [id, messageId] = [useId(), useId()];
  const { symbol, factor, step, decimals } = unitOf(
    quantity,
    useEditor((state) => state.speedUnit),
  );
  const shown = rounded(value * factor, decimals);
  const undoLabel = `change “${label}”`;
  const changeTo = (amount: number): ProjectEdit => change(rounded(Math.max(0, amount) / factor, 4));
  const after = (steps: number): ProjectEdit => changeTo(shown + steps * step);

  const { refusal, inputProps } = useDraft(String(shown), (typed) => {
    const amount = parseNumber(typed);
    if (typed.trimStart().startsWith("$")) return "openPASS's profiles take no parameters.";
    if (amount === undefined) return `This ${whyNoNumber(typed)}.`;
    if (amount < 0) return "This cannot be negative.";
    edit(undoLabel, changeTo(amount));
    return undefined;
  });
  const stepOrFinish = (event: KeyboardEvent): void => {
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!direction) return inputProps.onKeyDown(event);
    event.preventDefault();
    edit(undoLabel, after(direction * stepSize(event)), { merge: id });
  };

  return (
    <Row label={label} id={id} title={title} onScrub={(event) => scrub(event, undoLabel, after)}>
      <div className={styles.value}>
        <div className={styles.box}>
          <Input
            {...inputProps}
            id={id}
            aria-describedby={messageId}
            onKeyDown={stepOrFinish}
            onFocus={({ target }) => target.select()}
          />
          <span id={refusal ? undefined : messageId}>{symbol}</span>
        </div>
        {refusal && <Refusal id={messageId}>{refusal}</Refusal>}
      </div>
    </Row>
  );
}
