import { inWords, listOf } from "../../../support/wording";
import type { AttributeValues } from "../../../xml/edit";
import { renameAttributeFix, setFix } from "../../fixes";
import type { Fix } from "../../problem";
import { likelyMeant } from "../../suggest";
import { checkParameterUse } from "./parameterUse";
import type { ValueRule } from "./rule";
import { checkLiteral } from "./values";
import type { Visit } from "./visit";

type Rules = Readonly<Record<string, ValueRule>>;

export function checkAttributes(visit: Visit, rules: Rules): void {
  const absent: string[] = [];
  for (const attribute in rules) {
    const rule = rules[attribute];
    const written = visit.element.attributes[attribute];
    if (written === undefined) absent.push(attribute);
    else if (rule && rule.need !== "schema") checkValue(visit, attribute, rule, written);
  }
  if (absent.length > 0) reportAbsent(visit, absent, rules);
}

function checkValue(visit: Visit, attribute: string, rule: ValueRule, written: string): void {
  const { parameters, entryParameters } = visit.scope;
  const source = rule.parameters === "entry" ? (entryParameters ?? parameters) : parameters;
  if (source && rule.parameters !== "none" && written.startsWith("$")) {
    checkParameterUse({ visit, attribute, rule }, written, source);
  } else checkLiteral({ visit, attribute, rule }, written);
}

function reportAbsent(visit: Visit, absent: readonly string[], rules: Rules): void {
  const missing = absent.filter((attribute) => !reportMisnamed(visit, attribute, rules));
  const required = missing.filter((attribute) => (rules[attribute]?.need ?? "required") === "required");
  const forSchema = missing.filter((attribute) => rules[attribute]?.need === "schema");
  const subject = `The ${inWords(visit.element.name)}`;
  if (required.length > 0) {
    visit.error(
      "attribute-missing",
      `${subject} has no ${listOf(required)}, so openPASS refuses the file. Fill ${required.length > 1 ? "them" : "it"} in.`,
      { attribute: required[0], fixes: [fillFix(visit, required, rules)] },
    );
  }
  if (forSchema.length > 0) {
    visit.info(
      "schema-attribute-missing",
      `${subject} has no ${listOf(forSchema)}. openPASS does not mind, but tools that follow the standard refuse the file.`,
      { attribute: forSchema[0], fixes: [fillFix(visit, forSchema, rules)] },
    );
  }
}

function reportMisnamed(visit: Visit, attribute: string, rules: Rules): boolean {
  const { need = "required", misnamed } = rules[attribute] ?? {};
  const written = Object.keys(visit.element.attributes).find(
    (name) => name === misnamed || (!Object.hasOwn(rules, name) && likelyMeant(name, [attribute])),
  );
  if (written === undefined || need === "schema") return false;
  const outcome = need === "required" ? "refuses the file" : "ignores this value";
  visit[need === "required" ? "error" : "warning"](
    "attribute-misnamed",
    `openPASS looks for the attribute "${attribute}", not "${written}", and ${outcome}. Rename it.`,
    { attribute: written, fixes: [renameAttributeFix(visit.element.id, written, attribute)] },
  );
  return true;
}

function fillFix({ element }: Visit, attributes: readonly string[], rules: Rules): Fix | undefined {
  const values: AttributeValues = Object.fromEntries(attributes.map((name) => [name, rules[name]?.fallback]));
  const [first, ...others] = Object.values(values);
  if (first === undefined || others.includes(undefined)) return undefined;
  const label = others.length > 0 ? `Add ${listOf(attributes)}` : `Set ${listOf(attributes)} to ${first}`;
  return setFix(label, element.id, values);
}
