import { findNode, type Project } from "../project/project";
import { descendants, type NodeId } from "../xml/tree";
import { setFix } from "./fixes";
import type { Mention } from "./parts";
import type { Fix } from "./problem";
import { replacementsFor } from "./suggest";

interface WrongName {
  readonly node: NodeId;
  readonly attribute?: string;
  readonly fixes: readonly Fix[];
}

/** The attribute at or below a part that spells a name, with fixes that write a likely one instead. */
export function locateName(project: Project, { node, name }: Mention, known: Iterable<string>): WrongName {
  const top = findNode(project, node)?.element;
  for (const { id, attributes } of top ? [top, ...descendants(top)] : []) {
    const attribute = Object.keys(attributes).find(
      (key) => /Ref$|^roadId$/.test(key) && attributes[key] === name,
    );
    if (!attribute) continue;
    const fixes = replacementsFor(name, known).map((meant) =>
      setFix(`Use ${meant}`, id, { [attribute]: meant }),
    );
    return { node: id, attribute, fixes };
  }
  // The name comes from a parameter.
  return { node, fixes: [] };
}
