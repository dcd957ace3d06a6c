import { findElement } from "../xml/find";
import type { NodeId, XmlDocument, XmlElement } from "../xml/tree";
import { writeXml } from "../xml/write";

/** A road is never edited and may be huge, so it stays bytes, as does anything that is not XML. */
export type ProjectFile = (
  | { readonly kind: "xml"; readonly document: XmlDocument }
  | { readonly kind: "bytes"; readonly bytes: Uint8Array }
) & {
  /** Not the user's own: it stands in for a file that the folder leaves to openPASS's `Common`. */
  readonly standIn?: boolean;
};

/** A scenario and the files that came with it. Paths use `/` and start at the project's folder. */
export interface Project {
  readonly scenarioPath: string;
  readonly files: ReadonlyMap<string, ProjectFile>;
}

export type ProjectEdit = (project: Project) => Project;
export type DocumentEdit = (document: XmlDocument) => XmlDocument;

interface FoundNode {
  readonly path: string;
  readonly document: XmlDocument;
  readonly element: XmlElement;
}

export function documentAt(project: Project, path: string): XmlDocument | undefined {
  const file = project.files.get(path);
  return file?.kind === "xml" ? file.document : undefined;
}

export function scenarioDocument(project: Project): XmlDocument {
  const document = documentAt(project, project.scenarioPath);
  if (!document) throw new Error(`The project lacks its scenario, ${project.scenarioPath}`);
  return document;
}

/** The file as it would be saved. */
export function bytesOf(file: ProjectFile): Uint8Array {
  return file.kind === "xml" ? writeXml(file.document) : file.bytes;
}

export function withFile(project: Project, path: string, file: ProjectFile): Project {
  return { ...project, files: new Map(project.files).set(path, file) };
}

export function findNode(project: Project, id: NodeId): FoundNode | undefined {
  for (const path of [project.scenarioPath, ...project.files.keys()]) {
    const document = documentAt(project, path);
    const element = document && findElement(document, id);
    if (element) return { path, document, element };
  }
  return undefined;
}

export function editFile(project: Project, path: string, edit: DocumentEdit): Project {
  const before = documentAt(project, path);
  const document = before && edit(before);
  return !document || document === before ? project : withFile(project, path, { kind: "xml", document });
}

export function editScenario(project: Project, edit: DocumentEdit): Project {
  return editFile(project, project.scenarioPath, edit);
}

/** Edits whichever file holds the node. */
export function editFileOf(project: Project, id: NodeId, edit: DocumentEdit): Project {
  const found = findNode(project, id);
  return found ? editFile(project, found.path, edit) : project;
}
