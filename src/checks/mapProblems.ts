import { fileNameOf } from "../project/files/paths";
import type { Resolved } from "../project/resolve";
import type { Severity } from "../scenario/model/part";
import { groupBy } from "../support/groupBy";
import { countOf } from "../support/wording";
import type { Problem } from "./problem";

/** Something that is wrong in the OpenDRIVE file. */
export interface MapFault {
  readonly line: number;
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
}

const MOST_OF_A_KIND = 5;

/** A map is not edited here, so its faults stand at the place that names it, and like ones are counted. */
export function mapProblems({ scenario, road }: Resolved, faults: readonly MapFault[]): Problem[] {
  const node = scenario.road?.node ?? scenario.node;
  const file = fileNameOf(road?.path ?? "");
  return [...groupBy(faults, ({ severity, code }) => `${severity} ${code}`).values()].flatMap((kind) => {
    const shown = [...groupBy(kind, ({ message }) => message).values()].slice(0, MOST_OF_A_KIND);
    return shown.map(([{ line, severity, code, message }], index) => {
      const others = index === shown.length - 1 ? kind.length - shown.length : 0;
      const tail = others > 0 ? ` The map has ${countOf(others, "more place")} like this.` : "";
      return {
        node,
        severity,
        code: `map-${code}`,
        message: `${file}, line ${line}: ${message}${tail}`,
        fixes: [],
      };
    });
  });
}
