import { lookupTable } from "../../../support/lookupTable";
import { withAttributes } from "../../../xml/edit";
import { child, children, type XmlDocument, type XmlElement } from "../../../xml/tree";
import { valueTypeOf } from "../../parameters/literals";
import { isComputed, resolveText } from "../../parameters/resolve";
import type { ElementReader } from "../../read/elementReader";
import { rootReader } from "../../read/readScenario";
import { childType, rootType, type ElementType } from "../../schema/schema";
import { mapReaders } from "../inline";
import type { Report } from "../report";
import { withRoot } from "../rewrite";

const NEVER_SUBSTITUTED = /^(Story|Act|ManeuverGroup|Maneuver|ParameterDeclaration)$/;
const PARAMETER_TYPES = lookupTable<string>({
  Double: "double",
  String: "string",
  Int: "integer",
  UnsignedInt: "integer",
});

/** openPASS takes only a top-level parameter, of exactly the attribute's type. Everything else becomes its value. */
export function withPlainValues(document: XmlDocument, report: Report): XmlDocument {
  const root = rootReader(document);
  const { version } = root.context.dialect;
  const own = child(document.root, "ParameterDeclarations");
  const topLevel = new Set(children(own).map(({ id }) => id));

  const isTaken = (
    reader: ElementReader,
    type: ElementType | undefined,
    attribute: string,
    text: string,
  ): boolean => {
    const resolution = resolveText(text, reader.context.scope);
    const parameter = resolution.error === undefined ? resolution.parameter : undefined;
    const written =
      reader.name === "AbsoluteTargetLane"
        ? "Int"
        : type?.attributes.find(({ name }) => name === attribute)?.type;
    if (!parameter || !topLevel.has(parameter.node) || NEVER_SUBSTITUTED.test(reader.name)) return false;
    return valueTypeOf(parameter.type) === PARAMETER_TYPES[written ?? ""];
  };
  const visit = (reader: ElementReader, type: ElementType | undefined): XmlElement => {
    const values = Object.entries(reader.element.attributes)
      .filter(([name, text]) => isComputed(text) && !isTaken(reader, type, name, text))
      .map(([name, text]) => [name, reader.optionalText(name) ?? text] as const);
    if (values.length > 0)
      report.changed(
        reader.node,
        "Expressions, and parameters that openPASS would refuse, are now their values.",
      );
    const element = mapReaders(reader, (inner) =>
      inner.name === "ParameterDeclarations" && inner.element !== own
        ? []
        : visit(inner, type && childType(type, inner.name, version)),
    );
    return withAttributes(element, Object.fromEntries(values));
  };
  return withRoot(document, visit(root, rootType(document.root, version)));
}
