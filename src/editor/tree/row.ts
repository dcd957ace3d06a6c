import type { Trigger } from "../../scenario/model/condition";
import type { Entity, EntitySelection } from "../../scenario/model/entity";
import type { InitAction, ManeuverGroup, StoryEvent } from "../../scenario/model/storyboard";
import type { Link } from "../../project/files/links";
import type { NodeId } from "../../xml/tree";
import type { Command } from "../commands/command";

type RowContent =
  | { readonly kind: "section"; readonly add?: readonly Command[] }
  | { readonly kind: "button"; readonly run: () => void }
  | { readonly kind: "entity"; readonly entity: Entity; readonly start: readonly InitAction[] }
  | { readonly kind: "selection"; readonly selection: EntitySelection }
  | { readonly kind: "initAction"; readonly init: InitAction }
  | { readonly kind: "group"; readonly group: ManeuverGroup }
  /** `index` counts all events, as a run's reports do. */
  | { readonly kind: "event"; readonly event: StoryEvent; readonly index: number }
  | { readonly kind: "stop"; readonly trigger: Trigger | undefined }
  | { readonly kind: "file"; readonly link: Link }
  | { readonly kind: "plain" | "parameter" | "element"; readonly detail?: string };

/** One line of the scenario tree, with the lines below it. */
export type Branch = RowContent & {
  /** Unique among its siblings, and stable through edits. */
  readonly key: string | number;
  readonly label: string;
  readonly node?: NodeId;
  /** Other elements that the line stands for, such as an entity's start actions. */
  readonly alsoNodes?: readonly NodeId[];
  readonly startsFolded?: boolean;
  readonly branches?: readonly Branch[];
};

export interface Row {
  readonly branch: Branch;
  /** The keys from the top down. A catalog's maneuver can occur twice, so a node alone is not unique. */
  readonly path: string;
  readonly level: number;
  readonly parent: Row | undefined;
  /** Undefined where there is nothing to unfold. */
  readonly expanded: boolean | undefined;
}

/** The visible rows. `toggled` holds the paths of those that are not folded as they start. */
export function rowsOf(branches: readonly Branch[], toggled: ReadonlySet<string>): Row[] {
  const rows: Row[] = [];
  const visit = (branch: Branch, parent: Row | undefined): void => {
    const path = `${parent?.path ?? "row"}-${branch.key}`;
    const expanded = branch.branches?.length ? Boolean(branch.startsFolded) === toggled.has(path) : undefined;
    const row = { branch, path, level: (parent?.level ?? 0) + 1, parent, expanded };
    rows.push(row);
    if (expanded) for (const inner of branch.branches ?? []) visit(inner, row);
  };
  for (const branch of branches) visit(branch, undefined);
  return rows;
}

/** The branches down to the one that stands for the innermost of `lineage`, a path of elements. */
export function trailTo(branches: readonly Branch[], lineage: readonly NodeId[]): Branch[] {
  let best: { depth: number; trail: Branch[] } = { depth: -1, trail: [] };
  const trail: Branch[] = [];
  const consider = (node: NodeId): void => {
    const depth = lineage.indexOf(node);
    if (depth > best.depth) best = { depth, trail: [...trail] };
  };
  const visit = (branch: Branch): void => {
    // Nothing is deeper than the element itself.
    if (best.depth === lineage.length - 1) return;
    trail.push(branch);
    if (branch.node) consider(branch.node);
    branch.alsoNodes?.forEach(consider);
    branch.branches?.forEach(visit);
    trail.pop();
  };
  branches.forEach(visit);
  return best.trail;
}

export function pathOf(trail: readonly Branch[]): string {
  return ["row", ...trail.map(({ key }) => key)].join("-");
}
