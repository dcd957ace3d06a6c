import type { Version } from "../../scenario/model/part";
import { parametersIn } from "../../scenario/parameters/resolve";
import { withoutDollar } from "../../scenario/read/declarations";
import { dialectOf } from "../../scenario/read/dialect";
import { childType, rootType } from "../../scenario/schema/schema";
import { child, children, descendants, type XmlDocument, type XmlElement } from "../../xml/tree";
import { declareFix, setFix } from "../fixes";
import { error, type Problem, warning } from "../problem";
import { likelyMeant } from "../suggest";
import { attributeProblems, type Typed } from "./attributes";
import { structureProblems } from "./structure";
import { headerProblems } from "./versions";

interface ParameterUse {
  readonly element: XmlElement;
  readonly attribute: string;
  readonly name: string;
  readonly isNumeric: boolean;
}

interface Verdict {
  readonly problems: Problem[];
  /** Those that nothing in the subtree declares. Leaving them to the caller keeps a verdict free of context. */
  readonly uses: ParameterUse[];
}

const REMEMBERED = new Set(["ManeuverGroup", "Event", "Private", "ScenarioObject", "Catalog"]);
const verdicts = new WeakMap<XmlElement, Verdict & { readonly version: Version }>();

/** Where a scenario, catalog or distribution departs from the schema of its own version. */
export function schemaProblems(file: XmlDocument): Problem[] {
  const { root } = file;
  const { version } = dialectOf(file);
  const { problems, uses } = verdictOf({ element: root, type: rootType(root, version), version });
  const declared = uses.length > 0 ? descendants(root, "ParameterDeclarations").flatMap(namesIn) : [];
  // A distribution's values are handed to the scenario, and are read there.
  const undeclared = child(root, "ParameterValueDistribution") ? [] : uses;
  return [
    ...headerProblems(file),
    ...problems,
    ...undeclared.map((use) => undeclaredProblem(use, root, declared)),
  ];
}

function verdictOf(typed: Typed): Verdict {
  const { element, version } = typed;
  const known = verdicts.get(element);
  if (known?.version === version) return known;
  const verdict = { version, problems: [], uses: [] };
  inspect(typed, verdict);
  if (REMEMBERED.has(element.name)) verdicts.set(element, verdict);
  return verdict;
}

function inspect(typed: Typed, { problems, uses }: Verdict): void {
  const { element, type, version } = typed;
  const declared = namesIn(child(element, "ParameterDeclarations"));
  const own: Verdict = { problems, uses: declared.length > 0 ? [] : uses };
  for (const problem of [...attributeProblems(typed), ...structureProblems(typed)]) problems.push(problem);
  own.uses.push(...parameterUses(typed));
  for (const inner of children(element)) {
    const innerType = childType(type, inner.name, version);
    if (!innerType) continue;
    const next = { element: inner, type: innerType, version };
    if (REMEMBERED.has(inner.name)) append(own, verdictOf(next));
    else inspect(next, own);
  }
  if (own.uses !== uses)
    append(
      { problems, uses },
      { problems: [], uses: own.uses.filter(({ name }) => !declared.includes(name)) },
    );
}

function append(to: Verdict, from: Verdict): void {
  for (const problem of from.problems) to.problems.push(problem);
  for (const use of from.uses) to.uses.push(use);
}

function namesIn(declarations: XmlElement | undefined): string[] {
  return children(declarations).map(({ attributes }) => withoutDollar(attributes.name ?? ""));
}

function parameterUses({ element, type }: Typed): ParameterUse[] {
  // Early files write a parameter's name with its `$`.
  const nameAttribute = element.name === "ParameterDeclaration" ? "name" : "parameterRef";
  return type.attributes.flatMap(({ name: attribute, type: valueType }) => {
    const text = attribute === nameAttribute ? undefined : element.attributes[attribute];
    if (!text?.includes("$")) return [];
    return parametersIn(text).map((name) => ({
      element,
      attribute,
      name,
      isNumeric: valueType !== "String" || text.includes("{"),
    }));
  });
}

function undeclaredProblem(use: ParameterUse, root: XmlElement, declared: readonly string[]): Problem {
  const { element, attribute, name, isNumeric } = use;
  const meant = likelyMeant(
    name,
    declared.filter((other) => other !== name),
  );
  const respelt = element.attributes[attribute]?.replace(/\$\w+/g, (found) =>
    found === `$${name}` ? `$${meant}` : found,
  );
  const respell = meant !== undefined && setFix(`Use $${meant}`, element.id, { [attribute]: respelt });
  if (child(root, "Catalog")) {
    const message = `This entry does not declare $${name}, so it works only where the scenario does, and only in some simulators. Declare it in the entry.`;
    return warning(element.id, "parameter-undeclared", message, { attribute, fixes: [respell] });
  }
  const declaration = isNumeric
    ? { name, parameterType: "double", value: 0 }
    : { name, parameterType: "string", value: "" };
  const message = `The parameter $${name} is not declared here, so simulators refuse the file. Declare it, or correct the name.`;
  return error(element.id, "parameter-undeclared", message, {
    attribute,
    fixes: [respell, declareFix(`Declare $${name}`, root.id, declaration)],
  });
}
