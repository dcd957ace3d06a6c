import { type ComponentProps, memo, type ReactElement, type ReactNode, useId } from "react";
import { sameItems } from "../../support/sameItems";
import { classes } from "./classes";
import styles from "./controls.module.css";

export interface Choice<Value extends string> {
  readonly value: Value;
  readonly label: string;
  readonly title?: string;
  readonly disabled?: boolean;
}

interface ChoiceProps<Value extends string> {
  readonly value: Value;
  readonly choices: readonly Choice<Value>[];
  readonly onChange: (value: Value) => void;
}

export function Input({ className, ...rest }: ComponentProps<"input">): ReactElement {
  return (
    <input spellCheck={false} autoComplete="off" className={classes(styles.input, className)} {...rest} />
  );
}

export function Select<Value extends string>({
  value,
  choices,
  onChange,
  className,
  ...rest
}: ChoiceProps<Value> & Omit<ComponentProps<"select">, keyof ChoiceProps<Value>>): ReactElement {
  return (
    <select
      value={value}
      // A long name is cut short.
      title={choices.find((choice) => choice.value === value)?.label}
      onChange={(event) => onChange(event.target.value as Value)}
      className={classes(styles.input, styles.select, className)}
      {...rest}
    >
      <Options choices={choices} />
    </select>
  );
}

/** A list may name hundreds of entities, profiles or roads, and is made anew with each edit. */
const Options = memo(
  function Options({ choices }: Pick<ChoiceProps<string>, "choices">): ReactNode {
    return choices.map(({ label, ...option }) => (
      <option key={option.value} {...option}>
        {label}
      </option>
    ));
  },
  (before, now) => sameItems(before.choices, now.choices, isSameChoice),
);

function isSameChoice(a: Choice<string>, b: Choice<string>): boolean {
  return a.value === b.value && a.label === b.label && a.title === b.title && a.disabled === b.disabled;
}

/** A few choices side by side, as radio buttons. */
export function Segmented<Value extends string>({
  label,
  value,
  choices,
  onChange,
}: ChoiceProps<Value> & { label: string }): ReactElement {
  const name = useId();
  return (
    <div role="radiogroup" aria-label={label} className={styles.segmented}>
      {choices.map((choice) => (
        <label key={choice.value} title={choice.title}>
          <input
            type="radio"
            name={name}
            checked={choice.value === value}
            disabled={choice.disabled}
            onChange={() => onChange(choice.value)}
          />
          {choice.label}
        </label>
      ))}
    </div>
  );
}

interface CheckboxProps {
  readonly checked: boolean;
  readonly disabled?: boolean;
  readonly onChange: (checked: boolean) => void;
  readonly children: ReactNode;
}

export function Checkbox({ checked, disabled, onChange, children }: CheckboxProps): ReactElement {
  return (
    <label className={styles.checkbox}>
      <input
        type="checkbox"
        checked={checked}
        disabled={disabled}
        onChange={(event) => onChange(event.target.checked)}
      />
      {children}
    </label>
  );
}

/** A label on the left and one control on the right. */
export function LabelledRow({
  label,
  title,
  children,
}: {
  label: string;
  title?: string;
  children: ReactNode;
}): ReactElement {
  return (
    <label className={styles.row}>
      <span title={title}>{label}</span>
      {children}
    </label>
  );
}
