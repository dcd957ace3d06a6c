import type { NodeId, XmlElement } from "../../../xml/tree";

export type ValueType = "string" | "integer" | "double" | "bool";

export interface Parameter {
  readonly node: NodeId;
  /** Absent where the declaration itself is at fault. */
  readonly type?: ValueType;
  readonly value: string;
}

export interface Parameters {
  /** The element whose `<ParameterDeclarations>` these are. Absent where none are read. */
  readonly owner?: NodeId;
  readonly declared: ReadonlyMap<string, Parameter>;
}

/** All that an element's verdict depends on, apart from the element itself. */
export interface Scope {
  /** Absent in files that know no `$Name`. */
  readonly parameters?: Parameters;
  /** Those of the trajectory catalog's entry being read. */
  readonly entryParameters?: Parameters;
  readonly entities?: ReadonlySet<string>;
  /** The root of the trajectory catalog. */
  readonly trajectories?: XmlElement;
}
