import { child, children, type XmlDocument } from "../../xml/tree";
import type { Dialect, TargetName, Version } from "../model/part";

export const VERSIONS: readonly Version[] = ["1.0", "1.1", "1.2", "1.3"];
export const SCHEMA_VERSION_PARAMETER = "OP_OSC_SchemaVersion";

/** A file that declares `OP_OSC_SchemaVersion` is for openPASS. A version after 1.3 is read as 1.3. */
export function dialectOf({ root }: XmlDocument, forcedTarget?: TargetName): Dialect {
  const declaresSchema = children(child(root, "ParameterDeclarations")).some(
    ({ attributes }) => attributes.name === SCHEMA_VERSION_PARAMETER,
  );
  const minor = Number(child(root, "FileHeader")?.attributes.revMinor ?? 0);
  return {
    target: forcedTarget ?? (declaresSchema ? "openpass" : "standard"),
    version: VERSIONS[Math.min(minor, VERSIONS.length - 1)] ?? "1.0",
  };
}

/** The version whose schema says what may be written. openPASS knows 1.0 alone, whatever the header says. */
export function schemaVersionOf({ target, version }: Dialect): Version {
  return target === "openpass" ? "1.0" : version;
}
