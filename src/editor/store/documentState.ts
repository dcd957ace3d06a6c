import type { Project } from "../../project/project";
import { type Resolved, resolveProject } from "../../project/resolve";
import { parseXml } from "../../xml/parse";
import type { NodeId } from "../../xml/tree";

export interface Snapshot {
  /** Names the edit that lies between this snapshot and the present. */
  readonly label: string;
  readonly project: Project;
  readonly selection: readonly NodeId[];
}

export interface DocumentState {
  readonly project: Project;
  readonly resolved: Resolved;
  /** Rises whenever another project is opened. */
  readonly generation: number;
  /** The project as it was opened, and as it was last written to the user's files. */
  readonly opened: Project;
  readonly saved: Project;
  readonly past: readonly Snapshot[];
  readonly future: readonly Snapshot[];
  /** True while a drag is changing the project. */
  readonly dragging: boolean;
  /** The drag is on the road, which needs the frames more than the panels do. */
  readonly panelsMayLag: boolean;
  /** Any elements of any file; the last is the one that the inspector shows. */
  readonly selection: readonly NodeId[];
  /** By entity name. */
  readonly colours: ReadonlyMap<string, string>;
}

const PATH = "Untitled.xosc";
const empty: Project = {
  scenarioPath: PATH,
  files: new Map([[PATH, { kind: "xml", document: parseXml("<OpenSCENARIO/>", PATH) }]]),
};

export const initialDocument: DocumentState = {
  project: empty,
  resolved: resolveProject(empty),
  generation: 0,
  opened: empty,
  saved: empty,
  past: [],
  future: [],
  dragging: false,
  panelsMayLag: false,
  selection: [],
  colours: new Map(),
};
