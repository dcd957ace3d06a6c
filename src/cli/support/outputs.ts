import fs from "node:fs";
import path from "node:path";
import type { Project, ProjectFile } from "../../project/project";
import { diskPath } from "./disk";
import { UsageError } from "./exit";

/** The user's own file that writing to `file` would replace, under whatever name or link it is given. */
export function sourceAt(project: Project, file: string): ProjectFile | undefined {
  const wanted = realPath(file);
  return [...project.files].find(
    ([name, { standIn }]) => !standIn && realPath(diskPath(name)) === wanted,
  )?.[1];
}

/** Refuses outputs, given by their options' names, that would replace a file of the scenario or each other. */
export function guardOutputs(project: Project, outputs: Readonly<Record<string, string | undefined>>): void {
  const taken = new Map<string, string>();
  for (const [option, file] of Object.entries(outputs)) {
    if (file === undefined || isStream(file)) continue;
    if (sourceAt(project, file)) {
      throw new UsageError(`${file} belongs to the scenario. Choose another file for --${option}.`);
    }
    const rival = taken.get(realPath(file));
    if (rival) throw new UsageError(`--${rival} and --${option} both name ${file}. Choose two files.`);
    taken.set(realPath(file), option);
  }
}

/** Such as /dev/stdout, to which several outputs can go in turn. */
function isStream(file: string): boolean {
  return fs.existsSync(file) && !fs.statSync(file).isFile();
}

function realPath(file: string): string {
  return fs.existsSync(file) ? fs.realpathSync(file) : path.resolve(file);
}
