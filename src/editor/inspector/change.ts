import {
  editFileOf,
  editScenario,
  findNode,
  type DocumentEdit,
  type ProjectEdit,
} from "../../project/project";
import { addChild, ensurePath, replaceWith } from "../../scenario/edits/children";
import { addParameter, addVariable } from "../../scenario/edits/parameters";
import type { Field } from "../../scenario/kinds/field";
import type { Kind } from "../../scenario/kinds/kind";
import { situationOf } from "../../scenario/kinds/situationOf";
import { removeElement } from "../../xml/edit";
import { pathTo } from "../../xml/find";
import type { Tag } from "../../xml/tag";
import type { NodeId } from "../../xml/tree";
import { edit, type EditOptions } from "../store/edit";
import { useEditor } from "../store/store";
import { stepsOf, type Site } from "./site";

export function changeOf(node: NodeId, change: DocumentEdit): ProjectEdit {
  return (project) => editFileOf(project, node, change);
}

/** Edits the file that holds `node`. */
export function editAt(label: string, node: NodeId, change: DocumentEdit, options?: EditOptions): void {
  editInPlace(label, changeOf(node, change), options);
}

/** Where the edit takes the selected element away, its nearest ancestor is selected, so the form stays. */
export function editInPlace(label: string, change: ProjectEdit, options?: EditOptions): void {
  const selected = useEditor.getState().selection.at(-1);
  edit(
    label,
    (before) => {
      const project = change(before);
      const found = selected && !findNode(project, selected) ? findNode(before, selected) : undefined;
      const lineage = found ? pathTo(found.document, found.element.id) : [];
      return { project, node: lineage.findLast(({ id }) => findNode(project, id))?.id };
    },
    options,
  );
}

/** Adds a child to the element at `at`, and that element too where it is missing. */
export function addTo(
  label: string,
  { reader }: Site,
  at: string | undefined,
  content: Tag,
  mends?: Field["mends"],
): void {
  editAt(label, reader.node, (document) => {
    const parent = ensurePath(document, reader.node, ...stepsOf(at));
    const added = addChild(parent.document, parent.node, content).document;
    return mends?.(added, parent.node) ?? added;
  });
}

export function replace(label: string, node: NodeId, content: Tag): void {
  editAt(label, node, (document) => replaceWith(document, node, content).document);
}

export function remove(label: string, node: NodeId): void {
  editAt(label, node, (document) => removeElement(document, node));
}

/** An edit that adds something of this kind. Where it names a parameter or variable, and there is none, one is declared. */
export function editWithKind(
  label: string,
  { needs }: Pick<Kind<unknown>, "needs">,
  site: Site,
  change: DocumentEdit,
): void {
  const { scenario } = useEditor.getState().resolved;
  const declare: DocumentEdit = (document) => {
    if (!needs || scenario[`${needs}s`].length > 0) return document;
    return (needs === "parameter" ? addParameter : addVariable)(
      document,
      situationOf(scenario)[needs],
      "double",
      0,
    ).document;
  };
  editInPlace(label, (project) => editFileOf(editScenario(project, declare), site.reader.node, change));
}
