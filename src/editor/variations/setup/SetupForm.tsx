import { Dices, Download, Ellipsis, FolderOpen, Play, Plus } from "lucide-react";
import type { FormEvent, ReactElement } from "react";
import type { Distribution } from "../../../scenario/distribution/distribution";
import { countRuns, namesOf } from "../../../scenario/distribution/expand";
import { countOf, formatCount } from "../../../support/wording";
import { notifyError } from "../../store/shell";
import { useEditor } from "../../store/store";
import { Caption } from "../../ui/blocks";
import { IconButton } from "../../ui/Button";
import { Input } from "../../ui/controls";
import { DropdownMenu, MenuItem, MenuLabel } from "../../ui/Menu";
import type * as Files from "../files";
import { cancelSweep, startSweep } from "../run/studies";
import { drawAgain, hasRandomness } from "../trials";
import { StartButton } from "../StartButton";
import { useSweep } from "../useStudy";
import { DraftRow } from "./DraftRow";
import { attempt, parseSetup, SetupError } from "./parseSetup";
import { type Draft, type Setup, variableParameters } from "./setup";
import styles from "./SetupForm.module.css";
import { DEFAULT_RUNS, draftFor } from "./suggestSetup";
import { changeSetup, useSetup } from "./useSetup";

/** The panel keeps every row. Larger sweeps belong on the command line, which streams them. */
const MOST_RUNS = 200_000;
/** Fewer than for a lone draw, since each is repeated over the grid. */
const RUNS_PER_COMBINATION = "20";

export function SetupForm(): ReactElement {
  const setup = useSetup();
  const { drafts } = setup;
  const isRandom = useEditor((state) => hasRandomness(state.resolved.scenario));
  const parsed = attempt(() => parseSetup(setup));
  const distribution = parsed instanceof SetupError ? undefined : parsed;
  const obstacle = parsed instanceof SetupError ? parsed.message : tooMany(parsed);
  const canRun = distribution && !obstacle && (drafts.length > 0 || distribution.seed !== undefined);

  const submit = (event: FormEvent): void => {
    event.preventDefault();
    if (canRun) void startSweep(distribution, setup.failIf).catch(notifyError);
  };
  const replace = (index: number, draft: Draft): void => {
    const needsRuns = (draft.kind === "uniform" || draft.kind === "normal") && setup.runs === "";
    changeSetup({
      drafts: drafts.with(index, draft),
      ...(needsRuns && { runs: drafts.length > 1 ? RUNS_PER_COMBINATION : DEFAULT_RUNS }),
    });
  };

  return (
    <form aria-label="What to vary" className={styles.form} onSubmit={submit}>
      <div className={styles.heading}>
        <Caption>Vary</Caption>
        {isRandom && <IconButton icon={Dices} label="Draw again" onClick={drawAgain} />}
        <AddMenu drafts={drafts} />
        <FileMenu distribution={drafts.length > 0 ? distribution : undefined} />
      </div>
      <div className={styles.body}>
        {drafts.map((draft, index) => (
          <DraftRow
            key={namesIn(draft).join() || index}
            draft={draft}
            onChange={(changed) => replace(index, changed)}
            onRemove={() => changeSetup({ drafts: drafts.toSpliced(index, 1) })}
          />
        ))}
        {drafts.length === 0 && (
          <p className={styles.hint}>
            Add a parameter with +. Any value becomes one through “Make this a parameter” in its field.
          </p>
        )}
        <RunFields setup={setup} />
      </div>
      <div className={styles.footer}>
        {(obstacle ?? setup.fileError) && <p role="alert">{obstacle ?? setup.fileError}</p>}
        <RunButton runs={canRun ? countRuns(distribution) : undefined} />
      </div>
    </form>
  );
}

function tooMany(distribution: Distribution): string | undefined {
  const runs = countRuns(distribution);
  if (runs <= MOST_RUNS) return undefined;
  return `That is ${countOf(runs, "run")}, and the panel takes ${formatCount(MOST_RUNS)}. Use larger steps, or export it for lanecraft sweep.`;
}

function namesIn(draft: Draft): string[] {
  return draft.kind === "given" ? namesOf(draft.part) : [draft.name];
}

function RunFields({ setup }: { setup: Setup }): ReactElement {
  const field = (key: "runs" | "seed" | "failIf", placeholder?: string): ReactElement => (
    <Input
      value={setup[key]}
      placeholder={placeholder}
      onChange={({ target }) => changeSetup({ [key]: target.value })}
    />
  );
  return (
    <div className={styles.runFields}>
      <label title="For each combination. Without any, stochastic values take their means.">
        Random runs {field("runs", "none")}
      </label>
      <label title="A seed does not give the values that openPASS draws from it.">seed {field("seed")}</label>
      <label title="Such as: collision or min_ttc < 1.5. It can use min_distance, min_headway, parameters and events too.">
        Fails if {field("failIf", "collision or min_ttc < 1.5")}
      </label>
    </div>
  );
}

function RunButton({ runs }: { runs: number | undefined }): ReactElement {
  const sweep = useSweep();
  const running = sweep?.status === "running" ? sweep : undefined;
  const done = running ? running.tally.runs + running.tally.skipped : 0;
  return (
    <div className={styles.progress}>
      {running && (
        <label>
          {formatCount(done)} of {formatCount(running.total)}
          <progress value={done} max={running.total} />
        </label>
      )}
      <StartButton icon={Play} disabled={runs === undefined} onCancel={running && cancelSweep}>
        {runs === undefined ? "Run" : `Run ${countOf(runs, "variation")}`}
      </StartButton>
    </div>
  );
}

function AddMenu({ drafts }: { drafts: readonly Draft[] }): ReactElement {
  const scenario = useEditor((state) => state.resolved.scenario);
  const varied = new Set(drafts.flatMap(namesIn));
  const free = variableParameters(scenario).filter(({ name }) => !varied.has(name));
  return (
    <DropdownMenu trigger={<IconButton icon={Plus} label="Vary a parameter" />}>
      {free.map((declaration) => (
        <MenuItem
          key={declaration.name}
          detail={declaration.value}
          onSelect={() => changeSetup({ drafts: [...drafts, draftFor(declaration)] })}
        >
          {declaration.name}
        </MenuItem>
      ))}
      {free.length === 0 && (
        <MenuLabel>
          {varied.size > 0 ? "Every parameter is varied already" : "This scenario has no parameters yet"}
        </MenuLabel>
      )}
    </DropdownMenu>
  );
}

function FileMenu({ distribution }: { distribution: Distribution | undefined }): ReactElement {
  const sweep = useSweep();
  const action = (run: (module: typeof Files) => unknown) => (): void =>
    void import("../files").then(run).catch(notifyError);
  return (
    <DropdownMenu trigger={<IconButton icon={Ellipsis} label="Open and export variations" />}>
      <MenuItem icon={FolderOpen} onSelect={action(({ openDistribution }) => openDistribution())}>
        Open a distribution file…
      </MenuItem>
      <MenuItem
        icon={Download}
        disabled={!distribution}
        onSelect={action(({ exportDistribution }) => distribution && exportDistribution(distribution))}
      >
        Export as a distribution file
      </MenuItem>
      <MenuItem
        icon={Download}
        disabled={!sweep?.rows.length}
        onSelect={action(({ saveRows }) => sweep && saveRows(sweep))}
      >
        Save the results as CSV
      </MenuItem>
    </DropdownMenu>
  );
}
