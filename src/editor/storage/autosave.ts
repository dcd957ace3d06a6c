import { shallow } from "zustand/shallow";
import { unsavedPaths } from "../files/unsaved";
import { Pacer } from "../store/pacing";
import { notify } from "../store/shell";
import { useEditor } from "../store/store";
import { deleteRecord, listRecords } from "./database";
import { FORMAT_VERSION } from "./format";
import { storeWork, type Work } from "./records";
import { newRecordId } from "./state";
import { rememberRecordId } from "./tabMemory";
import { warnOfStorage } from "./warning";

/** Typing that never pauses is stored all the same, once it has gone on for this many pauses. */
const MOST_PAUSES = 2;
/** Scenarios that were only looked at. Edited ones are never dropped. */
const MAX_UNEDITED = 10;
let writing = Promise.resolve();
const pacer = new Pacer();

/** Keeps the open project in the browser's storage as it changes. */
export function watchStorage(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let waitingSince: number | undefined;
  const storeSoon = (): void => {
    if (useEditor.getState().stored) useEditor.setState({ stored: false });
    const { pause } = pacer;
    waitingSince ??= performance.now();
    if (performance.now() - waitingSince > MOST_PAUSES * pause) return;
    clearTimeout(timer);
    timer = setTimeout(() => {
      waitingSince = undefined;
      if (useEditor.getState().dragging) storeSoon();
      else void storeNow();
    }, pause);
  };
  const onChange = (): void => {
    pacer.noteEdit();
    storeSoon();
  };
  useEditor.subscribe(contentOf, onChange, { equalityFn: shallow });
  if (useEditor.getState().past.length > 0) storeSoon();

  document.addEventListener("visibilitychange", () => void storeNow());
  window.addEventListener("beforeunload", (event) => {
    void storeNow();
    if (wouldLoseWork()) event.preventDefault();
  });
}

function contentOf({ project, saved, disk, unfinished }: Work): unknown[] {
  return [project, saved, disk, unfinished];
}

export function wouldLoseWork(): boolean {
  const state = useEditor.getState();
  return !state.stored && (unsavedPaths(state).length > 0 || state.unfinished.length > 0);
}

/** Resolves once the project is stored, or has failed to be. */
export function storeNow(): Promise<void> {
  return (writing = writing.then(storeOpenProject).catch(warnOfStorage));
}

async function storeOpenProject(): Promise<void> {
  const work = useEditor.getState();
  if (work.stored) return;
  const start = performance.now();
  const recordId = (await storeWork(work)) ? work.recordId : await storeAsCopy(work);
  pacer.workMilliseconds = performance.now() - start;

  const now = useEditor.getState();
  if (now.generation !== work.generation) return;
  const stored = shallow(contentOf(now), contentOf(work));
  useEditor.setState({ recordId, stored, storageWarning: undefined });
  rememberRecordId(recordId);
  if (work.project === work.opened) await dropOldUnedited();
}

async function storeAsCopy(work: Work): Promise<string> {
  const recordId = newRecordId();
  await storeWork({ ...work, recordId });
  notify(
    "info",
    "This scenario was changed in another tab too. Both versions are kept, under File, Open recent.",
  );
  return recordId;
}

async function dropOldUnedited(): Promise<void> {
  const unedited = (await listRecords()).filter(
    ({ version, edited }) => version <= FORMAT_VERSION && !edited,
  );
  const paths = unedited.map(({ project }) => project.scenarioPath);
  const old = unedited.filter(
    ({ project }, index) => index >= MAX_UNEDITED || paths.indexOf(project.scenarioPath) < index,
  );
  await Promise.all(old.map(deleteRecord));
}
