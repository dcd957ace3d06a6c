import { FolderOpen } from "lucide-react";
import { type ReactElement, useId, useMemo } from "react";
import type { RoadNetwork } from "../../../road/network";
import { roadTemplates } from "../../../road/templates/roadTemplates";
import { type RoadSetting, settingFault } from "../../../road/templates/template";
import { countOf } from "../../../support/wording";
import { pickFiles } from "../../files/pick";
import { notifyError } from "../../store/shell";
import { Note } from "../../ui/blocks";
import { Button } from "../../ui/Button";
import { Input } from "../../ui/controls";
import styles from "./RoadChooser.module.css";
import { RoadPicture } from "./RoadPicture";
import { closeUpOf, thumbnailOf } from "./thumbnails";
import type { RoadChoice } from "./useRoadChoice";

/** Pictures of the built-in roads, beside the chosen road and its settings. */
export function RoadChooser({ choice }: { choice: RoadChoice }): ReactElement {
  const { source, choose } = choice;
  const group = useId();
  async function chooseFile(): Promise<void> {
    const [file] = await pickFiles(".xodr,.xml");
    if (file) choose({ file: { path: file.name, bytes: new Uint8Array(await file.arrayBuffer()) } });
  }
  return (
    <div className={styles.chooser}>
      <div className={styles.sources}>
        <div role="radiogroup" aria-label="Road" className={styles.cards}>
          {roadTemplates.map((template) => (
            <label key={template.id} className={styles.card} title={template.description}>
              <input
                type="radio"
                name={group}
                checked={template === source.template}
                onChange={() => choose({ template, typed: {} })}
              />
              <RoadPicture {...thumbnailOf(template)} />
              {template.label}
            </label>
          ))}
        </div>
        <Button icon={FolderOpen} onClick={() => void chooseFile().catch(notifyError)}>
          Use your own OpenDRIVE map…
        </Button>
      </div>
      <ChosenRoad choice={choice} />
    </div>
  );
}

function ChosenRoad({
  choice: { source, choose, shown, progress, error },
}: {
  choice: RoadChoice;
}): ReactElement {
  const closeUp = useMemo(() => shown && closeUpOf(shown.network), [shown]);
  const problems = shown?.network.problems.filter(({ severity }) => severity !== "info") ?? [];
  return (
    <div className={styles.chosen}>
      <div className={styles.overview}>
        {shown && <RoadPicture network={shown.network} label="The whole road, from above" />}
        {shown && source.template && (
          <RoadPicture network={shown.network} bounds={closeUp} label="Its lanes, close up" />
        )}
        {progress !== undefined && <progress aria-label="Loading the road" value={progress} />}
      </div>
      <p>
        <strong>{source.template ? source.template.label : source.file.path}</strong>
        {source.template ? source.template.description : shown && sizeOf(shown.network)}
      </p>
      <div className={styles.settings}>
        {source.template?.settings.map((setting) => (
          <SettingField
            key={setting.name}
            setting={setting}
            text={source.typed[setting.name] ?? String(setting.initial)}
            onChange={(text) => choose({ ...source, typed: { ...source.typed, [setting.name]: text } })}
          />
        ))}
      </div>
      <div role="status">
        {error && <Note tone="error">{error}</Note>}
        {!error && problems[0] && (
          <Note tone="warning">
            {problems[0].message} {problems.length > 1 && `Problems will list ${problems.length - 1} more.`}
          </Note>
        )}
      </div>
    </div>
  );
}

interface SettingFieldProps {
  readonly setting: RoadSetting;
  readonly text: string;
  readonly onChange: (text: string) => void;
}

function SettingField({ setting, text, onChange }: SettingFieldProps): ReactElement {
  const { label, unit, min, max, step } = setting;
  return (
    <label>
      <span>{unit ? `${label} (${unit})` : label}</span>
      <Input
        type="number"
        min={min}
        max={max}
        step={step}
        value={text}
        aria-invalid={settingFault(setting, Number(text)) !== undefined}
        onChange={(event) => onChange(event.target.value)}
      />
    </label>
  );
}

function sizeOf({ roads, junctions }: RoadNetwork): string {
  const metres = [...roads.values()].reduce((sum, road) => sum + road.length, 0);
  return [
    countOf(roads.size, "road"),
    countOf(junctions.size, "junction"),
    `${(metres / 1000).toFixed(1)} km`,
  ].join(" · ");
}
