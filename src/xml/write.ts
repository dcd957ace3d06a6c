import { encode } from "./encoding";
import type { XmlDocument, XmlNode } from "./tree";

export function sourceOf(node: XmlNode): string {
  if (node.type !== "element") return node.source;
  let source = node.openTag;
  for (const inner of node.children) source += sourceOf(inner);
  return source + node.closeTag;
}

export function printXml({ prolog, root, epilog }: XmlDocument): string {
  return prolog + sourceOf(root) + epilog;
}

/** The file's bytes, in the encoding in which it came. */
export function writeXml(document: XmlDocument): Uint8Array<ArrayBuffer> {
  return encode(printXml(document), document.encoding);
}
