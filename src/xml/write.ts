import { encode } from "./encoding";
import type { XmlDocument, XmlNode } from "./tree";

export function sourceOf(node: XmlNode): string {
  const pieces: string[] = [];
  collect(node, pieces);
  return pieces.join("");
}

function collect(node: XmlNode, pieces: string[]): void {
  pieces.push(node.type === "element" ? node.openTag : node.source);
  if (node.type !== "element") return;
  for (const inner of node.children) collect(inner, pieces);
  pieces.push(node.closeTag);
}

export function printXml({ prolog, root, epilog }: XmlDocument): string {
  return prolog + sourceOf(root) + epilog;
}

/** The file's bytes, in the encoding in which it came. */
export function writeXml(document: XmlDocument): Uint8Array<ArrayBuffer> {
  return encode(printXml(document), document.encoding);
}
