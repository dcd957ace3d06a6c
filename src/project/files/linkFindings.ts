import type { Finding, Severity } from "../../scenario/model/part";
import type { ElementReader } from "../../scenario/read/elementReader";
import { inWords } from "../../support/wording";
import { messageOf } from "../../xml/inputError";
import { readXml } from "../../xml/parse";
import { child, descendants } from "../../xml/tree";
import { documentAt, type Project } from "../project";
import { type FileRole, isCatalogRole, type Link } from "./links";
import { directoryOf, fileNameOf, isAbsolute, relativePath } from "./paths";
import { type LenientForm, lenientFormsOf } from "./strictForm";

interface Subject {
  readonly project: Project;
  readonly root: ElementReader;
  /** Whether reading the scenario met a reference to a catalog that it did not have. */
  readonly lacksCatalog: boolean;
}

export function describeRole(role: FileRole): string {
  if (isCatalogRole(role)) return inWords(role);
  return {
    road: "road",
    profiles: "profiles catalog",
    simulationConfig: "simulation configuration",
    system: "system file",
  }[role];
}

/** Whether the scenario cannot do without what the link names. */
export function isNeeded({ role, isDirectory }: Link, { root, lacksCatalog }: Subject): boolean {
  if (isDirectory) return lacksCatalog;
  if (role !== "TrajectoryCatalog") return true;
  return descendants(root.element, "FollowTrajectoryAction").some((action) =>
    child(action, "CatalogReference"),
  );
}

export function linkFindings(link: Link, subject: Subject): Finding[] {
  const { project } = subject;
  const attribute = typeof link.holder === "object" ? link.holder.attribute : undefined;
  const finding = (severity: Severity, code: string, message: string): Finding => {
    return { node: link.node, attribute, severity, code, message };
  };
  const what = `The ${describeRole(link.role)}${link.isDirectory ? " folder" : ""} "${link.written}"`;

  if (!link.found) {
    if (isNeeded(link, subject)) {
      return [
        finding("error", "file-missing", `${what} was not found. Choose the file, or correct the path.`),
      ];
    }
    const why =
      link.files.length > 0 ? "the catalogs that came with the scenario are used" : "nothing needs it";
    return [finding("info", "file-not-needed", `${what} was not found; ${why}.`)];
  }
  const damaged = damageIn(link, project).map((message) =>
    finding(isNeeded(link, subject) ? "error" : "warning", "file-unreadable", message),
  );
  const detour = detourOf(link, subject);
  if (!detour) return damaged;
  const actual = relativePath(directoryOf(project.scenarioPath), link.found.path);
  const message = `${what} was found as "${actual}". ${detour.consequence} A zip export corrects the path.`;
  return [...damaged, finding(detour.severity, "file-found-elsewhere", message)];
}

function detourOf(link: Link, subject: Subject): { severity: Severity; consequence: string } | undefined {
  const match = link.found?.match;
  if (!subject.root.isOpenPass) {
    return match === "exact" ? undefined : { severity: "info", consequence: "A simulator may not find it." };
  }
  // openPASS appends even an absolute path to its folder, except for the trajectory catalog's.
  const isMisplaced =
    match === "elsewhere" || (isAbsolute(link.written) && link.role !== "TrajectoryCatalog");
  if ((match === "exact" && !isMisplaced) || !isNeeded(link, subject)) return undefined;
  return isMisplaced
    ? { severity: "error", consequence: "openPASS does not look there, and refuses to start." }
    : { severity: "warning", consequence: "On Linux, openPASS does not find it under that spelling." };
}

const causes = new WeakMap<Uint8Array, string>();

/** Apart from a road, a linked file stays bytes only where it could not be parsed. */
export function damageIn({ role, files }: Link, project: Project): string[] {
  return files.flatMap((path) => {
    const file = project.files.get(path);
    if (role === "road" || file?.kind !== "bytes") return [];
    const cause = causes.get(file.bytes) ?? whyUnreadable(file.bytes, fileNameOf(path));
    causes.set(file.bytes, cause);
    return `The ${describeRole(role)} cannot be read. ${cause}.`;
  });
}

function whyUnreadable(bytes: Uint8Array, name: string): string {
  try {
    readXml(bytes, name);
    return `${name} was not needed when the scenario was opened; choose it again`;
  } catch (error) {
    return messageOf(error);
  }
}

export function standInFindings(links: readonly Link[], { project, root }: Subject): Finding[] {
  const paths = new Set(
    links.flatMap(({ files }) => files).filter((path) => project.files.get(path)?.standIn),
  );
  if (paths.size === 0) return [];
  const message =
    `The folder leaves ${[...paths].map(fileNameOf).join(", ")} to openPASS's Common folder. ` +
    `${paths.size === 1 ? "A stand-in is" : "Stand-ins are"} used here, and included in a zip export.`;
  return [
    {
      node: child(root.element, "CatalogLocations")?.id ?? root.node,
      severity: "info",
      code: "stand-in",
      message,
    },
  ];
}

const LENIENT_FORMS: Readonly<Record<LenientForm, string>> = {
  "late-declaration": "a comment or a blank line before <?xml …?>",
  "namespace-prefix": "a namespace prefix on its elements",
};

/** Findings on files that were read more leniently than a simulator may read them. */
export function formFindings(links: readonly Link[], { project, root }: Subject): Finding[] {
  const namedBy = new Map([[project.scenarioPath, root.node]]);
  for (const { files, node } of links) for (const path of files) namedBy.set(path, node);

  return [...namedBy].flatMap(([path, naming]) => {
    const [file, name] = [project.files.get(path), fileNameOf(path)];
    const parsed = documentAt(project, path);
    const node = parsed?.root.id ?? naming;
    // A road's reader has its own note, so only openPASS's refusal is added to that.
    const forms = (file && (parsed || root.isOpenPass) ? lenientFormsOf(file) : []).map((code): Finding => {
      const cause = `${name} has ${LENIENT_FORMS[code]}`;
      return root.isOpenPass
        ? {
            node,
            code,
            severity: "error",
            message: `${cause}, which openPASS refuses. A zip export mends that.`,
          }
        : { node, code, severity: "info", message: `${cause}. It is kept, but a simulator may refuse it.` };
    });
    const message = `${name} is not UTF-8 and declares no other encoding, so it is read and saved as Windows-1252. Check its accented letters.`;
    return parsed?.encoding.guessed
      ? [...forms, { node, severity: "info", code: "encoding-guessed", message }]
      : forms;
  });
}
