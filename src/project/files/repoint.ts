import { isExpression, parametersIn } from "../../scenario/parameters/resolve";
import { setAttributes, setText } from "../../xml/edit";
import { findElement } from "../../xml/find";
import { child, children } from "../../xml/tree";
import { editFileOf, type Project } from "../project";
import type { Link } from "./links";

/** Makes a link name another path. Where a parameter holds the path, the parameter is changed. */
export function repoint(project: Project, { node, holder, written }: Link, path: string): Project {
  if (holder === "implied" || path === written) return project;
  return editFileOf(project, node, (document) => {
    if (holder === "text") return setText(document, node, path);
    const text = findElement(document, node)?.attributes[holder.attribute] ?? "";
    const [name] = isExpression(text) ? [] : parametersIn(text);
    const declarations = children(child(document.root, "ParameterDeclarations"));
    const declaration = name && declarations.find(({ attributes }) => attributes.name === name);
    return declaration
      ? setAttributes(document, declaration.id, { value: path })
      : setAttributes(document, node, { [holder.attribute]: path });
  });
}
