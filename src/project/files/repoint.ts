import { setValue } from "../../scenario/edits/values";
import { setText } from "../../xml/edit";
import { editFileOf, type Project } from "../project";
import type { Link } from "./links";

/** Makes a link name another path. Where a parameter holds the path, the parameter is changed. */
export function repoint(project: Project, { node, holder, written }: Link, path: string): Project {
  if (holder === "implied" || path === written) return project;
  return editFileOf(project, node, (document) =>
    holder === "text"
      ? setText(document, node, path)
      : setValue(document, { node, attribute: holder.attribute }, path),
  );
}
