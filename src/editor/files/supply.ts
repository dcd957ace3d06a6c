import { sniffKind } from "../../project/files/fileKind";
import { describeRole } from "../../project/files/linkFindings";
import { fileNameOf } from "../../project/files/paths";
import { type Project, withFile } from "../../project/project";
import { relinkFile } from "../../project/relink";
import type { MissingFile } from "../../project/resolve";
import { edit } from "../store/edit";
import { notify, notifyError } from "../store/shell";
import { useEditor } from "../store/store";
import { receive } from "./incoming";
import { pickFiles } from "./pick";

type Files = ReadonlyMap<string, Uint8Array>;
type Wanted = Pick<MissingFile, "node" | "role">;

/** Lets the user pick the file that a link lacks, or one to take the present one's place. */
export async function chooseMissingFile(wanted: Wanted): Promise<void> {
  try {
    const picked = await pickFiles(wanted.role === "road" ? ".xodr,.xml" : ".xosc,.xml");
    const { files } = await receive({ files: picked.map((file) => ({ path: file.name, file })) });
    supply(wanted, files);
  } catch (error) {
    notifyError(error);
  }
}

/** Uses those files that the scenario lacks, and says whether there were any. */
export function supplyMissing(files: Files): boolean {
  const offers = useEditor
    .getState()
    .resolved.missing.map((wanted) => ({ wanted, fitting: filesFor(wanted, files) }));
  const useful = offers.filter(({ fitting }) => fitting.size > 0);
  for (const { wanted, fitting } of useful) supply(wanted, fitting);
  if (useful.length > 0)
    notify("success", `Found the ${useful.map(({ wanted }) => describeRole(wanted.role)).join(", the ")}.`);
  return useful.length > 0;
}

function filesFor({ path, role }: MissingFile, files: Files): Files {
  const sameName = [...files].filter(
    ([name]) => fileNameOf(name).toLowerCase() === fileNameOf(path).toLowerCase(),
  );
  if (sameName.length > 0) return new Map(sameName.slice(0, 1));

  const ofKind = (kind: string): [string, Uint8Array][] =>
    [...files].filter(([, bytes]) => sniffKind(bytes) === kind);
  if (role === "road") return new Map(ofKind("road").length === 1 ? ofKind("road") : []);
  const isDirectory = !/\.\w+$/.test(path);
  return new Map(isDirectory ? ofKind("catalog") : []);
}

function supply(wanted: Wanted, files: Files): void {
  const before = useEditor.getState().project;
  edit(`choose the ${describeRole(wanted.role)}`, (project) =>
    [...files].reduce((linked, [name, bytes]) => relinkFile(linked, wanted, name, bytes), project),
  );
  // The user has these files already, so they are nothing that Save must write.
  useEditor.setState(({ project, saved }) => ({
    saved: [...project.files].reduce<Project>(
      (known, [path, file]) => (before.files.has(path) ? known : withFile(known, path, file)),
      saved,
    ),
  }));
}
