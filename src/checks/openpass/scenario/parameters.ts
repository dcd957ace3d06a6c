import { parseNumber } from "../../../scenario/parameters/literals";
import { child, children, type XmlElement } from "../../../xml/tree";
import { declareFix, editFix, removeFix, setFix } from "../../fixes";
import { moveElement, removeElement } from "../../../xml/edit";
import { checkAttributes } from "../grammar/attributes";
import { holding, many, oneOf, type Rule, text } from "../grammar/rule";
import type { Parameter, Parameters, ValueType } from "../grammar/scope";
import type { Visit } from "../grammar/visit";

const TYPES: readonly ValueType[] = ["string", "integer", "double", "bool"];
const VERSION = { name: "OP_OSC_SchemaVersion", parameterType: "string", value: "0.4.0" };

/** The first declaration of each name counts, and its value is taken as written. */
export function parametersOf(owner: XmlElement): Parameters {
  const declared = new Map<string, Parameter>();
  for (const { id, attributes } of children(child(owner, "ParameterDeclarations"), "ParameterDeclaration")) {
    const { name, parameterType, value = "" } = attributes;
    if (name === undefined || declared.has(name)) continue;
    declared.set(name, { node: id, type: TYPES.find((type) => type === parameterType), value });
  }
  return { owner: owner.id, declared };
}

const DECLARATION: Rule = {
  also(visit) {
    const { parameterType, value } = visit.element.attributes;
    if (visit.element.id === visit.scope.parameters?.declared.get(VERSION.name)?.node) return;
    const likelyType = parseNumber(value ?? "") === undefined ? "string" : "double";
    checkAttributes(visit, {
      name: text({ parameters: "none" }),
      parameterType: oneOf(TYPES, { parameters: "none", fallback: likelyType }),
    });
    const type = TYPES.find((known) => known === parameterType) ?? "string";
    const fallback = { string: undefined, integer: 0, double: 0, bool: false }[type];
    checkAttributes(visit, { value: { type, parameters: "none", fallback } });
    if (type === "string" && value?.startsWith("$")) {
      const message = `openPASS does not replace ${value} in a declaration, and takes it as text. Write the value itself.`;
      visit.warning("parameter-not-replaced", message, { attribute: "value" });
    }
  },
};

export const DECLARATIONS: Rule = {
  ...holding(many("ParameterDeclaration", DECLARATION)),
  also: checkDuplicates,
};

function checkDuplicates(visit: Visit): void {
  const seen = new Set<string | undefined>();
  for (const declaration of visit.children("ParameterDeclaration")) {
    const { id, attributes } = declaration.element;
    if (attributes.name !== undefined && seen.has(attributes.name)) {
      declaration.warning(
        "parameter-duplicate",
        `openPASS uses the first declaration of ${attributes.name} and ignores this one. Keep only one.`,
        { attribute: "name", fixes: [removeFix("Remove this one", id)] },
      );
    }
    seen.add(attributes.name);
  }
}

export function checkSchemaVersion(root: Visit): void {
  const { name, parameterType, value } = VERSION;
  const version = root.scope.parameters?.declared.get(name);
  const list = root.child("ParameterDeclarations");
  const declaration = list?.children().find(({ element }) => element.id === version?.node);
  if (!version || !declaration) {
    (list ?? root).error(
      "schema-version",
      `openPASS refuses a file that does not declare the parameter ${name}. Declare it as ${value}.`,
      { fixes: [declareFix("Declare the version", root.element.id, VERSION)] },
    );
  } else if (version.type !== parameterType || version.value !== value) {
    declaration.error(
      "schema-version",
      `openPASS 0.8 runs a file only if ${name} is the string ${value}. Set it so.`,
      {
        attribute: version.value === value ? "parameterType" : "value",
        fixes: [setFix(`Set it to ${value}`, version.node, { parameterType, value })],
      },
    );
  }
}

/** For an element inside the scenario that declares parameters of its own. */
export function checkLocalParameters(visit: Visit): void {
  for (const declaration of visit.child("ParameterDeclarations")?.children("ParameterDeclaration") ?? []) {
    const { id, attributes } = declaration.element;
    const isDeclaredAtTop = visit.scope.parameters?.declared.has(attributes.name ?? "");
    const toTop = editFix("Move it to the top", (xml) => {
      const top = child(xml.root, "ParameterDeclarations");
      const isThere = children(top).some((other) => other.attributes.name === attributes.name);
      return isThere ? removeElement(xml, id) : moveElement(xml, id, top?.id ?? xml.root.id);
    });
    declaration.warning(
      "parameter-local",
      `openPASS reads only the parameters at the top of the file, and ignores this declaration of ${attributes.name ?? "a parameter"}. Declare it there.`,
      { fixes: [isDeclaredAtTop ? removeFix("Remove this one", id) : toTop] },
    );
  }
}
