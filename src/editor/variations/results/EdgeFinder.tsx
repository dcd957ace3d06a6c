import { Search } from "lucide-react";
import { type FormEvent, type ReactElement, useState } from "react";
import type { Declaration } from "../../../scenario/model/scenario";
import { parseNumber, valueTypeOf } from "../../../scenario/parameters/literals";
import { mostDecisive } from "../../../sim/sweep/statistics";
import { notifyError } from "../../store/shell";
import { useEditor } from "../../store/store";
import { EmptyState } from "../../ui/blocks";
import { Input, Select } from "../../ui/controls";
import { criterionFrom } from "../criterion";
import { cancelEdgeSearch, startEdgeSearch } from "../run/studies";
import { isNumeric, type Setup, type TypedDraft, variableParameters } from "../setup/setup";
import { draftFor } from "../setup/suggestSetup";
import { useSetup } from "../setup/useSetup";
import { StartButton } from "../StartButton";
import { useEdgeStudy, useSweep } from "../useStudy";
import styles from "./EdgeFinder.module.css";
import { EdgeFindings } from "./EdgeFindings";

export function EdgeFinder(): ReactElement {
  const scenario = useEditor((state) => state.resolved.scenario);
  const setup = useSetup();
  const study = useEdgeStudy();
  const sweep = useSweep();
  const parameters = variableParameters(scenario).filter(isNumeric);
  const [typed, setTyped] = useState<{ name?: string; from?: string; to?: string }>(() =>
    study
      ? { name: study.query.name, from: String(study.query.lower), to: String(study.query.upper) }
      : {
          name: mostDecisive(
            sweep?.rows ?? [],
            parameters.map(({ name }) => name),
          ),
        },
  );
  const parameter = parameters.find(({ name }) => name === typed.name) ?? parameters[0];
  if (!parameter)
    return (
      <EmptyState title="There is no number to search">
        Make a value a parameter, such as a speed or a trigger’s threshold.
      </EmptyState>
    );

  const { from = "", to = "" } = { ...suggestedRange(setup, parameter), ...typed };
  const [lower = NaN, upper = NaN] = [parseNumber(from), parseNumber(to)];
  const isValid = lower < upper;
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    const query = { name: parameter.name, lower, upper, isWhole: valueTypeOf(parameter.type) === "integer" };
    if (isValid) void startEdgeSearch(query, setup.failIf).catch(notifyError);
  };
  return (
    <div className={styles.finder}>
      <form aria-label="Find the edge" onSubmit={submit}>
        <Select
          aria-label="Parameter to search"
          value={parameter.name}
          choices={parameters.map(({ name }) => ({ value: name, label: name }))}
          onChange={(name) => setTyped({ name })}
        />
        <label>
          from{" "}
          <Input
            value={from}
            aria-invalid={!isValid}
            onChange={({ target }) => setTyped({ ...typed, from: target.value })}
          />
        </label>
        <label>
          to{" "}
          <Input
            value={to}
            aria-invalid={!isValid}
            onChange={({ target }) => setTyped({ ...typed, to: target.value })}
          />
        </label>
        <StartButton
          icon={Search}
          disabled={!isValid}
          onCancel={study?.status === "running" ? cancelEdgeSearch : undefined}
        >
          Find
        </StartButton>
      </form>
      <div role="status">
        {study?.search && <EdgeFindings study={study} search={study.search} />}
        {!study?.search && (
          <p>
            {study
              ? "Searching…"
              : `Finds the value at which “${criterionFrom(setup.failIf)}” begins. The other parameters keep the file’s values.`}
          </p>
        )}
      </div>
    </div>
  );
}

/** The range that the sweep uses, if it varies this parameter. */
function suggestedRange({ drafts }: Setup, parameter: Declaration): TypedDraft["fields"] {
  const own = drafts.find(
    (draft): draft is TypedDraft => draft.kind !== "given" && draft.name === parameter.name,
  );
  return own?.fields.from && own.fields.to ? own.fields : draftFor(parameter).fields;
}
