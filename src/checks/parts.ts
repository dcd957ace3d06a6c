import type { Action } from "../scenario/model/action";
import type { Test } from "../scenario/model/condition";
import type { Part } from "../scenario/model/part";
import type { Position } from "../scenario/model/position";
import { memoize } from "../support/memoize";
import type { NodeId } from "../xml/tree";

export interface Mention {
  readonly node: NodeId;
  readonly name: string;
}

/** What one action or condition refers to, however deep inside it. */
interface Contents {
  readonly entities: Mention[];
  readonly positions: Position[];
}

const POSITION_KINDS = new Set<unknown>(["lane", "road", "world"]);

export const contentsOf = memoize((part: Action | Test): Contents => {
  const contents: Contents = { entities: [], positions: [] };
  collect(part, part.node, contents);
  return contents;
});

// The model names an entity in a field called `entity`, `master` or `entities` throughout.
function collect(value: object, around: NodeId, contents: Contents): void {
  const { node = around, kind, entity, master, entities } = value as Partial<Part> & Record<string, unknown>;
  for (const name of [entity, master, entities].flat()) {
    if (typeof name === "string") contents.entities.push({ node, name });
  }
  if ("node" in value && POSITION_KINDS.has(kind)) contents.positions.push(value as Position);
  for (const inner of Object.values(value)) {
    if (typeof inner === "object" && inner !== null) collect(inner as object, node, contents);
  }
}
