import { memoize } from "../../support/memoize";
import { mapElements } from "../../xml/edit";
import { decode, encode } from "../../xml/encoding";
import { prefixOf, withQualifiedName } from "../../xml/markup";
import { hasLateDeclaration } from "../../xml/syntax";
import type { Project, ProjectFile } from "../project";
import { headOf } from "./fileKind";

// Two forms that Lanecraft reads, but that openPASS's XML reader does not.

export type LenientForm = "late-declaration" | "namespace-prefix";

export function lenientFormsOf(file: ProjectFile): LenientForm[] {
  const isLate = file.kind === "xml" ? hasLateDeclaration(file.document.prolog) : declaresLate(file.bytes);
  const isPrefixed = file.kind === "xml" && prefixOf(file.document.root) !== "";
  return [
    ...(isLate ? (["late-declaration"] as const) : []),
    ...(isPrefixed ? (["namespace-prefix"] as const) : []),
  ];
}

/** Puts each file's declaration first, and takes the prefix off its elements. Other files stay as they are. */
export function withStrictFiles(project: Project): Project {
  return {
    ...project,
    files: new Map([...project.files].map(([path, file]) => [path, strictForm(file, path)])),
  };
}

function strictForm(file: ProjectFile, path: string): ProjectFile {
  if (lenientFormsOf(file).length === 0) return file;
  if (file.kind === "bytes") {
    const { text, encoding } = decode(file.bytes, path);
    return { kind: "bytes", bytes: encode(withDeclarationFirst(text), encoding) };
  }
  const plain = mapElements(file.document, (element) => withQualifiedName(element, element.name));
  return { kind: "xml", document: { ...plain, prolog: withDeclarationFirst(plain.prolog) } };
}

const declaresLate = memoize((bytes: Uint8Array) => hasLateDeclaration(headOf(bytes)));

function withDeclarationFirst(text: string): string {
  if (!hasLateDeclaration(text)) return text;
  const [whole = "", before = "", declaration = ""] =
    /^((?:\s|<!--[^]*?-->)+)(<\?xml\s[^>]*\?>\s*)/.exec(text) ?? [];
  return declaration + before.trimStart() + text.slice(whole.length);
}
