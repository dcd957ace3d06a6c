import { messageOf } from "../../xml/inputError";
import { firstExample } from "../examples/firstExample";
import { showProject } from "../store/edit";
import { notify } from "../store/shell";
import { useEditor } from "../store/store";
import { listRecords } from "./database";
import { loadWork, showWork, type Work } from "./records";
import { rememberedRecordId, rememberRecordId } from "./tabMemory";
import { warnOfStorage } from "./warning";

/** Storage that another tab is holding on to never answers at all. */
const PATIENCE_MILLISECONDS = 5000;

/** Brings back this tab's work, else the newest of any tab. A first visit gets an example that plays. */
export async function openAtStart(): Promise<void> {
  const work = await lastWork();
  if (work) {
    showWork(work, true);
    rememberRecordId(work.recordId);
  } else {
    showProject(await firstExample());
    useEditor.setState({ playing: !matchMedia("(prefers-reduced-motion: reduce)").matches });
  }
}

async function lastWork(): Promise<Work | undefined> {
  const silence = new Promise<never>((_, reject) =>
    setTimeout(reject, PATIENCE_MILLISECONDS, new Error("it does not answer")),
  );
  const records = await Promise.race([listRecords(), silence]).catch(warnOfStorage);
  const record = records?.find(({ id }) => id === rememberedRecordId()) ?? records?.[0];
  try {
    return record && (await loadWork(record.id));
  } catch (error) {
    notify("error", `Your last scenario could not be brought back: ${messageOf(error)}.`);
    return undefined;
  }
}
