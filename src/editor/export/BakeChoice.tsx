import type { ReactElement } from "react";
import { useEditor } from "../store/store";
import { EntitySwatch } from "../ui/blocks";
import { Checkbox } from "../ui/controls";
import styles from "./ExportDialog.module.css";

interface BakeChoiceProps {
  readonly baked: readonly string[];
  readonly onChange: (baked: readonly string[]) => void;
}

export function BakeChoice({ baked, onChange }: BakeChoiceProps): ReactElement {
  const names = useEditor((state) => state.resolved.scenario.entities).map(({ name }) => name);
  const toggle = (name: string, isOn: boolean): void =>
    onChange(names.filter((other) => (other === name ? isOn : baked.includes(other))));
  return (
    <div className={styles.indented}>
      <Checkbox
        checked={baked.length > 0}
        disabled={names.length === 0}
        onChange={(isOn) => onChange(isOn ? names : [])}
      >
        Make openPASS drive exactly this
      </Checkbox>
      <p className={styles.hint}>
        The “As written” motion becomes one trajectory for each entity, which then reacts to nothing. It is
        the only way for openPASS’s stock driver to change speed on cue, or lanes twice.
      </p>
      {baked.length > 0 && (
        <div role="group" aria-label="Entities that follow their preview" className={styles.entities}>
          {names.map((name, index) => (
            <Checkbox key={index} checked={baked.includes(name)} onChange={(isOn) => toggle(name, isOn)}>
              <EntitySwatch name={name} />
              {name}
            </Checkbox>
          ))}
        </div>
      )}
    </div>
  );
}
