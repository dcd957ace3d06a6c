import type { Rule } from "./condition";
import type { Entity, EntitySelection } from "./entity";
import type { Dialect, Part } from "./part";
import type { Named, Storyboard } from "./storyboard";

export interface Constraint extends Part {
  readonly rule: Rule;
  readonly value: string;
}

/** A parameter or a variable. */
export interface Declaration extends Named {
  readonly type: string;
  /** After overrides, references and expressions. */
  readonly value: string;
  /** All constraints of any one group must hold. */
  readonly constraintGroups: readonly (readonly Constraint[])[];
}

/** What openPASS's `simulationConfig.xml` adds to a run. */
export interface Surroundings {
  readonly visibilityDistance: number;
  readonly friction: number;
  readonly hasBackgroundTraffic: boolean;
}

/** A scenario file with parameters and catalogs resolved. `node` is its root element. */
export interface Scenario extends Part, Dialect {
  readonly description: string;
  readonly parameters: readonly Declaration[];
  readonly variables: readonly Declaration[];
  /** The `<LogicFile>`, with its path as written. */
  readonly road?: Part & { readonly path: string };
  readonly entities: readonly Entity[];
  readonly selections: readonly EntitySelection[];
  readonly storyboard: Storyboard;
  readonly surroundings?: Surroundings;
}
