import type { ReactElement } from "react";
import styles from "./ExportDialog.module.css";

interface HowToRunProps {
  readonly isOpenPass: boolean;
  readonly zipName: string;
  readonly scenarioPath: string;
}

function quoted(name: string): string {
  return /^\w[\w.-]*$/.test(name) ? name : `'./${name.replaceAll("'", "'\\''")}'`;
}

export function HowToRun({ isOpenPass, zipName, scenarioPath }: HowToRunProps): ReactElement {
  const commands = isOpenPass
    ? [
        "cp -r examples/Common my-run",
        `unzip -o ${quoted(zipName)} -d my-run`,
        "./opSimulation --configs my-run --results results",
      ]
    : [
        `unzip ${quoted(zipName)} -d my-run && cd my-run`,
        `esmini --window 60 60 800 400 --osc ${quoted(scenarioPath)}`,
      ];
  return (
    <div>
      <p className={styles.hint}>
        {isOpenPass
          ? "To run it, lay it over a copy of Common, in openPASS’s own folder:"
          : "To run it, unpack it and give the scenario to your simulator, such as esmini:"}
      </p>
      <pre className={styles.commands}>{commands.join("\n")}</pre>
    </div>
  );
}
