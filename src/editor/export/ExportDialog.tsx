import { Download } from "lucide-react";
import { type ReactElement, useMemo, useState } from "react";
import { fileNameOf, withoutExtension } from "../../project/files/paths";
import { openProject } from "../../project/open";
import { scenarioDocument } from "../../project/project";
import { zipFiles } from "../../project/zip";
import { writeXml } from "../../xml/write";
import { download } from "../files/download";
import { replaceProject } from "../files/replaceProject";
import { closeDialog, notify, notifyError, showTab } from "../store/shell";
import { useEditor } from "../store/store";
import { Note } from "../ui/blocks";
import { Button } from "../ui/Button";
import { classes } from "../ui/classes";
import { LabelledRow, Segmented, Select } from "../ui/controls";
import { Dialog } from "../ui/Dialog";
import { BakeChoice } from "./BakeChoice";
import styles from "./ExportDialog.module.css";
import { Findings } from "./Findings";
import { HowToRun } from "./HowToRun";
import type { ExportWish } from "./openExport";
import type { Conversion, Prepared } from "./prepareExport";
import { DESTINATIONS, destinationOf, labelOf } from "./targets";
import { usePreparedExport } from "./usePreparedExport";

const FORMS = [
  { value: "zip", label: "Everything, as a zip" },
  { value: "scenario", label: "The scenario only" },
] as const;

export function ExportDialog({ wish }: { wish: ExportWish }): ReactElement {
  const project = useEditor((state) => state.project);
  const own = useEditor((state) => destinationOf(state.resolved.scenario));
  const ownProblems = useEditor((state) => state.problems);
  const [to, setTo] = useState(wish.bake ? "openpass" : (wish.to ?? own));
  const [baked, setBaked] = useState(wish.bake ?? []);
  const [form, setForm] = useState<(typeof FORMS)[number]["value"]>("zip");

  const isOpenPass = to === "openpass";
  const conversion = useMemo((): Conversion | undefined => {
    const bake = to === "openpass" ? baked : [];
    return to === own && bake.length === 0 ? undefined : { to, bake };
  }, [to, own, baked]);
  const { prepared, failure } = usePreparedExport(project, conversion) ?? {};

  const isPlainCopy = form === "scenario" && !conversion;
  const scenarioName = prepared?.scenarioPath ?? fileNameOf(project.scenarioPath);
  const name = form === "zip" ? `${withoutExtension(scenarioName)}.zip` : scenarioName;
  const content = (): Uint8Array | undefined => {
    if (isPlainCopy) return writeXml(scenarioDocument(project));
    return (
      prepared && (form === "zip" ? zipFiles(prepared.files) : prepared.files.get(prepared.scenarioPath))
    );
  };
  const finish = (): void => {
    const bytes = content();
    if (!bytes) return;
    download(name, bytes);
    closeDialog();
    notify("success", `Downloaded ${name}.`);
  };

  const bakeAll = (): void =>
    setBaked(useEditor.getState().resolved.scenario.entities.map((entity) => entity.name));
  const remedy = conversion ? (
    isOpenPass && baked.length === 0 && <Button onClick={bakeAll}>Use the previewed motion instead</Button>
  ) : (
    <Button onClick={showProblems}>Show the problems</Button>
  );
  const footer = (
    <>
      {conversion && (
        <Button disabled={!prepared} onClick={() => prepared && void openResult(prepared).catch(notifyError)}>
          Open the result
        </Button>
      )}
      <Button
        variant="primary"
        icon={Download}
        className={styles.download}
        disabled={!prepared && !isPlainCopy}
        onClick={finish}
      >
        <span>Download {name}</span>
      </Button>
    </>
  );
  return (
    <Dialog title="Export" width={600} footer={footer}>
      <div className={styles.choices}>
        <LabelledRow label="Written for">
          <Select
            value={to}
            choices={DESTINATIONS.map((value) => ({
              value,
              label: labelOf(value) + (value === own ? ", as it is" : ""),
            }))}
            onChange={setTo}
          />
        </LabelledRow>
        {isOpenPass && <BakeChoice baked={baked} onChange={setBaked} />}
        <div className={styles.row}>
          <span aria-hidden>Files</span>
          <Segmented label="Files" value={form} choices={FORMS} onChange={setForm} />
        </div>
        <p className={classes(styles.hint, styles.indented)}>
          {prepared && describeFiles(prepared, form === "zip")}
        </p>
      </div>
      <div role="status">
        {failure !== undefined && <Note tone="error">The copy could not be made: {failure}</Note>}
        {failure === undefined && !prepared && (
          <Note tone="info">{conversion ? "Converting and checking…" : "Checking…"}</Note>
        )}
        {prepared && (
          <Findings
            problems={isPlainCopy ? ownProblems : prepared.problems}
            report={prepared.report}
            runner={isOpenPass ? "openPASS" : "A simulator"}
            remedy={remedy}
          />
        )}
      </div>
      {form === "zip" && <HowToRun isOpenPass={isOpenPass} zipName={name} scenarioPath={scenarioName} />}
    </Dialog>
  );
}

function describeFiles({ files, scenarioPath }: Prepared, isZip: boolean): string {
  const others = [...files.keys()]
    .filter((path) => path !== scenarioPath)
    .map(fileNameOf)
    .join(", ");
  if (!others) return "The scenario refers to no other file.";
  return isZip ? `With ${others}.` : `To run, it also needs ${others}.`;
}

function showProblems(): void {
  closeDialog();
  showTab("problems");
}

async function openResult({ files, scenarioPath }: Prepared): Promise<void> {
  closeDialog();
  if (await replaceProject(openProject(files, scenarioPath))) {
    notify("success", `This is the copy, ${scenarioPath}. The original is under File › Open recent.`);
  }
}
