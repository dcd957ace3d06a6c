import type { Version } from "../../scenario/model/part";
import { VERSIONS } from "../../scenario/read/dialect";
import { setAttributes } from "../../xml/edit";
import { findElement } from "../../xml/find";
import { child, type NodeId, type XmlDocument } from "../../xml/tree";
import { editFix, setFix } from "../fixes";
import { error, type Problem, warning } from "../problem";

interface VersionedUse {
  readonly node: NodeId;
  readonly attribute?: string;
  /** How the message names the element, attribute or value. */
  readonly what: string;
  readonly version: Version;
}

/** Reports what the file's version lacks but another has. `undefined` where no version has it. */
export function versionProblem(use: VersionedUse, has: (version: Version) => boolean): Problem | undefined {
  const { node, attribute, what, version } = use;
  const later = VERSIONS.find((other) => other > version && has(other));
  const earlier = VERSIONS.findLast((other) => other < version && has(other));
  const outcome = `but the file says ${version}, so strict tools refuse it.`;
  if (later) {
    const fix = editFix(`Make the file ${later}`, (xml) => withVersionAtLeast(xml, node, later));
    return warning(node, "version", `${what} needs OpenSCENARIO ${later}, ${outcome} Raise the version.`, {
      attribute,
      fixes: [fix],
    });
  }
  return (
    earlier &&
    warning(node, "version", `${what} ended with OpenSCENARIO ${earlier}, ${outcome} Replace it.`, {
      attribute,
    })
  );
}

function withVersionAtLeast(xml: XmlDocument, inside: NodeId, version: Version): XmlDocument {
  const header = child(xml.root, "FileHeader");
  const revMinor = VERSIONS.indexOf(version);
  const isLower = header && findElement(xml, inside) && Number(header.attributes.revMinor ?? 0) < revMinor;
  return isLower ? setAttributes(xml, header.id, { revMinor }) : xml;
}

export function headerProblems({ root }: XmlDocument): Problem[] {
  const header = child(root, "FileHeader");
  if (!header) return [];
  const [major, minor] = [Number(header.attributes.revMajor ?? 1), Number(header.attributes.revMinor)];
  if (major !== 1 && !Number.isNaN(major)) {
    const message = `The header says version ${major}, but this is the XML of OpenSCENARIO 1, so simulators refuse it. Set revMajor to 1.`;
    return [
      error(header.id, "version", message, {
        attribute: "revMajor",
        fixes: [setFix("Use 1", header.id, { revMajor: 1 })],
      }),
    ];
  }
  if (!(minor >= VERSIONS.length)) return [];
  const message = `Version 1.${minor} is read as ${VERSIONS.at(-1)}. What is newer stays in the file, but is reported as unknown.`;
  return [warning(header.id, "version", message, { attribute: "revMinor" })];
}
