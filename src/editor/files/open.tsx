import { sniffKind } from "../../project/files/fileKind";
import { fileNameOf } from "../../project/files/paths";
import { distributionOf, openProject, scenarioPathsIn } from "../../project/open";
import { openNewScenario } from "../road/commands";
import { closeDialog, notify, notifyError, openDialog, showTab } from "../store/shell";
import { useEditor } from "../store/store";
import { Dialog } from "../ui/Dialog";
import { FilterList } from "../ui/FilterList";
import { type Arrivals, type Incoming, receive } from "./incoming";
import { MissingFilesDialog } from "./MissingFilesDialog";
import { replaceProject } from "./replaceProject";
import { supplyMissing } from "./supply";

/** Opens the scenario among these files. Without one, they are taken for what the open scenario lacks. */
export async function openArrivals(arrivals: Arrivals): Promise<void> {
  const incoming = await receive(arrivals);
  const { files } = incoming;
  const hasScenario = [...files.values()].some((bytes) =>
    ["scenario", "distribution"].includes(sniffKind(bytes)),
  );
  if (!hasScenario && supplyMissing(files)) return;

  const paths = scenarioPathsIn(files);
  if (paths.length > 1) return chooseScenario(incoming, paths);
  const road = [...files].find(([, bytes]) => sniffKind(bytes) === "road");
  if (paths.length === 0 && road) return offerAsRoad(...road);

  // Opening a lone file of another kind gives the error that says what it is.
  const path = paths[0] ?? (files.size === 1 ? [...files.keys()][0] : undefined);
  if (path) await openScenario(incoming, path);
  else notify("error", "There is no OpenSCENARIO file (.xosc) among these files.");
}

async function openScenario({ files, disk }: Incoming, path: string): Promise<void> {
  const project = openProject(files, path);
  const handles = new Map([...disk.files].filter(([known]) => project.files.has(known)));
  if (!(await replaceProject(project, { ...disk, files: handles }))) return;
  if (distributionOf(project)) showTab("variations");

  const { missing, findings } = useEditor.getState().resolved;
  const standIns = findings.find(({ code }) => code === "stand-in");
  if (standIns) notify("info", standIns.message);
  if (missing.length > 0) openDialog(<MissingFilesDialog />);
}

function chooseScenario(incoming: Incoming, paths: readonly string[]): void {
  const entries = paths.map((path) => ({
    key: path,
    label: fileNameOf(path),
    detail: path.slice(0, -fileNameOf(path).length),
    run: () => void openScenario(incoming, path).catch(notifyError),
  }));
  openDialog(
    <Dialog title={`Which of the ${paths.length} scenarios?`} width={680}>
      <FilterList label="Find a scenario" entries={entries} onChoose={closeDialog} />
    </Dialog>,
  );
}

function offerAsRoad(path: string, bytes: Uint8Array): void {
  notify(
    "warning",
    `${fileNameOf(path)} is an OpenDRIVE road, not a scenario. Open a .xosc file that uses it, or start a new scenario on it.`,
    {
      label: "New scenario on it",
      run: () => void openNewScenario({ path, bytes }).catch(notifyError),
    },
  );
}
