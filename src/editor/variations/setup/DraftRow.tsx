import { X } from "lucide-react";
import type { ReactElement } from "react";
import type { Axis, RandomParameter } from "../../../scenario/distribution/distribution";
import { namesOf, sizeOf } from "../../../scenario/distribution/expand";
import { countOf } from "../../../support/wording";
import { IconButton } from "../../ui/Button";
import { type Choice, Input, Select } from "../../ui/controls";
import { attempt, parseDraft, SetupError } from "./parseSetup";
import { type Draft, type DraftKind, type Field, isAxis, type TypedDraft } from "./setup";
import styles from "./SetupForm.module.css";

const KINDS: readonly Choice<DraftKind>[] = [
  { value: "range", label: "Range" },
  { value: "list", label: "List" },
  { value: "uniform", label: "Uniform" },
  { value: "normal", label: "Normal" },
];

const FIELDS: Record<DraftKind, readonly Field[]> = {
  range: ["from", "to", "step"],
  list: ["values"],
  uniform: ["from", "to"],
  normal: ["mean", "deviation", "from", "to"],
};

const DRAWN_FROM: Record<RandomParameter["kind"], string> = {
  uniform: "a uniform distribution",
  normal: "a normal distribution",
  logNormal: "a log-normal distribution",
  poisson: "a Poisson distribution",
  histogram: "a histogram",
  weighted: "weighted values",
};

interface DraftRowProps {
  readonly draft: Draft;
  readonly onChange: (draft: TypedDraft) => void;
  readonly onRemove: () => void;
}

export function DraftRow({ draft, onChange, onRemove }: DraftRowProps): ReactElement {
  const name = draft.kind === "given" ? namesOf(draft.part).join(", ") : draft.name;
  const isWrong = attempt(() => parseDraft(draft)) instanceof SetupError;
  return (
    <div role="group" aria-label={name} className={styles.draft}>
      <div className={styles.title}>
        <strong title={name}>{name}</strong>
        {draft.kind !== "given" && (
          <Select
            aria-label={`How ${name} varies`}
            value={draft.kind}
            choices={KINDS}
            onChange={(kind) => onChange({ ...draft, kind })}
          />
        )}
        <IconButton icon={X} label={`Stop varying ${name}`} onClick={onRemove} />
      </div>
      {draft.kind === "given" ? (
        <p className={styles.hint}>{describe(draft.part)}</p>
      ) : (
        <div className={styles.fields} data-kind={draft.kind}>
          {FIELDS[draft.kind].map((field) => (
            <label key={field}>
              {field}
              <Input
                value={draft.fields[field] ?? ""}
                aria-invalid={isWrong}
                inputMode={field === "values" ? "text" : "decimal"}
                onChange={({ target }) =>
                  onChange({ ...draft, fields: { ...draft.fields, [field]: target.value } })
                }
              />
            </label>
          ))}
        </div>
      )}
    </div>
  );
}

function describe(part: Axis | RandomParameter): string {
  if (!isAxis(part)) return `Drawn from ${DRAWN_FROM[part.kind]}, as the file says`;
  return `${countOf(sizeOf(part), part.kind === "sets" ? "value set" : "value")} from the file`;
}
