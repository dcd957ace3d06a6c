import { documentAt, type DocumentEdit, editFile, type Project } from "../../../project/project";
import { fileNameOf } from "../../../project/files/paths";
import type { Resolved } from "../../../project/resolve";
import { mapElements } from "../../../xml/edit";
import { prefixOf, withQualifiedName } from "../../../xml/markup";
import { hasLateDeclaration } from "../../../xml/syntax";
import { children, type XmlDocument } from "../../../xml/tree";
import { error, type Fix, type Problem } from "../../problem";

/** Forms of XML that Lanecraft reads and openPASS does not, in any file that the scenario uses. */
export function fileFormProblems(project: Project, { links }: Resolved): Problem[] {
  const paths = new Set([project.scenarioPath, ...links.flatMap(({ files }) => files)]);
  return [...paths].flatMap((path) => {
    const xml = documentAt(project, path);
    if (!xml) return [];
    const fix = (label: string, edit: DocumentEdit): Fix => ({
      label,
      apply: (current) => editFile(current, path, edit),
    });
    const name = fileNameOf(path);
    const late = `openPASS refuses ${name} because something stands before <?xml …?>. Move that line to the top.`;
    const prefixed = `openPASS does not know element names with a namespace prefix, and refuses ${name}. Remove the prefixes.`;
    return [
      hasLateDeclaration(xml.prolog) &&
        error(xml.root.id, "late-declaration", late, {
          fixes: [fix("Move it to the top", withDeclarationFirst)],
        }),
      children(xml.root).some(prefixOf) &&
        error(xml.root.id, "namespace-prefix", prefixed, {
          fixes: [fix("Remove the prefixes", withoutPrefixes)],
        }),
    ].filter((problem) => problem !== false);
  });
}

function withDeclarationFirst(xml: XmlDocument): XmlDocument {
  return { ...xml, prolog: xml.prolog.replace(/^\s*((?:<!--[^]*?-->\s*)*)(<\?xml\s[^>]*\?>\s*)/, "$2$1") };
}

function withoutPrefixes(xml: XmlDocument): XmlDocument {
  return mapElements(xml, (element) => withQualifiedName(element, element.name));
}
