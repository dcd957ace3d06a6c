import { editFile, type Project } from "../project/project";
import { groupBy } from "../support/groupBy";
import { mapElements, removeElements } from "../xml/edit";
import type { XmlDocument } from "../xml/tree";
import type { Fix } from "./problem";

/** The same as applying each fix in turn, but those that concern one element take one pass between them. */
export function withFixes(project: Project, fixes: readonly Fix[]): Project {
  const others = fixes.filter(({ local }) => !local);
  const locals = fixes.flatMap(({ local }) => local ?? []);
  const byNode = groupBy(locals, ({ node }) => node);
  const doomed = locals.filter(({ change }) => !change).map(({ node }) => node);
  const inOnePass = (xml: XmlDocument): XmlDocument =>
    removeElements(
      mapElements(xml, (element) =>
        (byNode.get(element.id) ?? []).reduce((changed, { change }) => change?.(changed) ?? changed, element),
      ),
      doomed,
    );
  const edited = [...project.files.keys()].reduce(
    (result, path) => editFile(result, path, inOnePass),
    project,
  );
  return others.reduce((result, { apply }) => apply(result), edited);
}
