import { type ReactElement, type SyntheticEvent, useId, useState } from "react";
import { newProject } from "../../../project/newProject";
import type { Dialect, Version } from "../../../scenario/model/part";
import { replaceProject } from "../../files/replaceProject";
import { closeDialog, notifyError } from "../../store/shell";
import { Button } from "../../ui/Button";
import { type Choice, Input, Select } from "../../ui/controls";
import { Dialog } from "../../ui/Dialog";
import styles from "./NewScenarioDialog.module.css";
import type { RoadFile } from "../loadRoad";
import { RoadChooser } from "./RoadChooser";
import { useRoadChoice } from "./useRoadChoice";

type Target = "openpass" | Version;

const VERSIONS: readonly Version[] = ["1.3", "1.2", "1.1", "1.0"];
const TARGETS: readonly Choice<Target>[] = [
  { value: "openpass", label: "openPASS 0.8" },
  ...VERSIONS.map((version) => ({ value: version, label: `OpenSCENARIO ${version}` })),
];
const HINTS = {
  openpass: "Offers only what openPASS 0.8 runs, and checks the scenario as it would.",
  standard: "The whole standard, for esmini, CARLA and openPASS 1.x.",
};
const UNTITLED = "Untitled";

export function NewScenarioDialog({ map }: { map?: RoadFile }): ReactElement {
  const choice = useRoadChoice(map);
  const [name, setName] = useState(UNTITLED);
  const [target, setTarget] = useState<Target>("openpass");
  const form = useId();
  const dialect: Dialect =
    target === "openpass" ? { target, version: "1.0" } : { target: "standard", version: target };

  async function create(): Promise<void> {
    if (!choice.file) return;
    const project = newProject({ name: name.trim() || UNTITLED, dialect, road: choice.file });
    closeDialog();
    await replaceProject(project);
  }
  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    create().catch(notifyError);
  }

  const footer = (
    <>
      <Button onClick={closeDialog}>Cancel</Button>
      <Button variant="primary" type="submit" form={form} disabled={!choice.file}>
        Create
      </Button>
    </>
  );
  return (
    <Dialog title="New scenario" width={860} footer={footer}>
      <form id={form} className={styles.form} noValidate onSubmit={submit}>
        <div className={styles.fields}>
          <label>
            <span>Name</span>
            <Input
              data-autofocus
              value={name}
              maxLength={100}
              onFocus={(event) => event.target.select()}
              onChange={(event) => setName(event.target.value)}
            />
          </label>
          <label>
            <span>Target</span>
            <Select value={target} choices={TARGETS} onChange={setTarget} />
          </label>
          <p>{HINTS[dialect.target]}</p>
        </div>
        <RoadChooser choice={choice} />
      </form>
    </Dialog>
  );
}
