import type { Declaration } from "../model/scenario";

/** Finds the parameter that a name, without its `$`, means at one place in a file. */
export type Scope = (name: string) => Declaration | undefined;

export const EMPTY_SCOPE: Scope = () => undefined;

/** The map is read at each look-up, so a declaration sees those that were added before it. */
export function innerScope(outer: Scope, declarations: ReadonlyMap<string, Declaration>): Scope {
  return (name) => declarations.get(name) ?? outer(name);
}
