import { lookupTable } from "../../support/lookupTable";
import { decode } from "../../xml/encoding";
import { InputError } from "../../xml/inputError";
import { readXml } from "../../xml/parse";
import { lineOf } from "../../xml/sourceMap";
import { child, type XmlDocument, type XmlElement } from "../../xml/tree";
import { hasExtension } from "./paths";

export type FileKind = "scenario" | "catalog" | "distribution" | "road" | "unknown";

const HEAD_BYTES = 65_536;
const TELLING_ELEMENTS = lookupTable<FileKind>({
  OpenDRIVE: "road",
  Catalog: "catalog",
  ParameterValueDistribution: "distribution",
  CatalogLocations: "scenario",
  RoadNetwork: "scenario",
  Entities: "scenario",
  Storyboard: "scenario",
  ParameterDeclarations: "scenario",
});
const DSL = /^[ \t]*(import\s+\S+|(scenario|actor|struct|action|modifier)\s+[\w.]+[^\n<]*:)\s*(#.*)?$/m;

/** The markup at a file's start. It is ASCII in every encoding, once UTF-16's mark and zero bytes are dropped. */
export function headOf(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes.subarray(0, HEAD_BYTES)).replace(/\0|^\uFFFD+/g, "");
}

/** Tells a file's kind by its start, without the cost of parsing it. */
export function sniffKind(bytes: Uint8Array): FileKind {
  for (const [, name = ""] of headOf(bytes).matchAll(/<!--[^]*?(?:-->|$)|<(?:[\w.-]+:)?(\w+)/g)) {
    const kind = TELLING_ELEMENTS[name];
    if (kind) return kind;
  }
  return "unknown";
}

export function kindOfDocument({ root }: XmlDocument): FileKind {
  if (root.name === "OpenDRIVE") return "road";
  if (child(root, "Storyboard")) return "scenario";
  if (child(root, "Catalog")) return "catalog";
  if (child(root, "ParameterValueDistribution")) return "distribution";
  return root.name === "OpenSCENARIO" ? "scenario" : "unknown";
}

/** Reads a scenario, catalog or distribution of version 1.x. Anything else gets an error that says what it is. */
export function readOpenScenario(bytes: Uint8Array, file: string): XmlDocument {
  if (sniffKind(bytes) === "road") {
    throw new InputError(
      { file },
      "this is an OpenDRIVE road, not a scenario; open a .xosc file that uses it",
    );
  }
  const document = parseOrExplain(bytes, file);
  const refuse = (element: XmlElement, reason: string): never => {
    throw new InputError({ file, ...lineOf(document, element.id) }, reason);
  };
  const { root } = document;
  if (kindOfDocument(document) === "unknown") {
    refuse(root, `this is not an OpenSCENARIO file: its root element is <${root.name}>`);
  }
  const header = child(root, "FileHeader");
  // openPASS ignores the header, so the old element names decide where it says nothing or is wrong.
  const hasOldNames =
    child(root, "Catalogs") ?? child(root, "RoadNetwork", "Logics") ?? child(root, "Entities", "Object");
  const saysOld = header?.attributes.revMajor?.trim() === "0";
  if (
    !child(root, "CatalogLocations") &&
    !child(root, "Entities", "ScenarioObject") &&
    (hasOldNames || saysOld)
  ) {
    refuse(
      header ?? root,
      "this is OpenSCENARIO 0.9, whose elements have other names; migrate it to 1.0 first, with ASAM's migration0_9_1to1_0.xslt",
    );
  }
  return document;
}

function parseOrExplain(bytes: Uint8Array, file: string): XmlDocument {
  try {
    return readXml(bytes, file);
  } catch (error) {
    const reason = otherFormat(bytes, file);
    throw reason ? new InputError({ file }, reason) : error;
  }
}

function otherFormat(bytes: Uint8Array, file: string): string | undefined {
  if (bytes.length === 0) return "the file is empty";
  if (bytes[0] === 0x50 && bytes[1] === 0x4b)
    return "this is a zip archive; unpack it and open the .xosc file in it";
  const head = decode(bytes, file).text.slice(0, HEAD_BYTES).trimStart();
  if (head.startsWith("<")) return undefined;
  if (head.startsWith("version https://git-lfs")) return "this is only a Git LFS pointer; run `git lfs pull`";
  const isDsl = hasExtension(file, ".osc") || DSL.test(head);
  return isDsl ? "this is OpenSCENARIO DSL (2.x); Lanecraft reads OpenSCENARIO XML 1.0 to 1.3" : undefined;
}
