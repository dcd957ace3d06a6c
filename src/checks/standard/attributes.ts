import type { Version } from "../../scenario/model/part";
import { hasDecimalComma, parseFlag, parseNumber } from "../../scenario/parameters/literals";
import { isComputed } from "../../scenario/parameters/resolve";
import { type AttributeType, type ElementType, elementType } from "../../scenario/schema/schema";
import { lookupTable } from "../../support/lookupTable";
import { inWords, listOf } from "../../support/wording";
import type { XmlElement } from "../../xml/tree";
import { renameAttributeFix, setFix } from "../fixes";
import { error, type Fix, type Problem, warning } from "../problem";
import { likelyMeant, replacementsFor } from "../suggest";
import { versionProblem } from "./versions";

/** An element together with what the schema says of it. */
export interface Typed {
  readonly element: XmlElement;
  readonly type: ElementType;
  readonly version: Version;
}

/** What a fix writes for a missing attribute: the value that changes least. */
const NEUTRAL = lookupTable<string | number | boolean>({
  alongRoute: false,
  author: "",
  closed: false,
  conditionEdge: "none",
  continuous: false,
  date: "1970-01-01T00:00:00",
  delay: 0,
  description: "",
  followingMode: "position",
  freespace: true,
  graphics: true,
  maximumExecutionCount: 1,
  priority: "parallel",
  routeStrategy: "shortest",
  selectTriggeringEntities: false,
  sensors: true,
  traffic: true,
  triggeringEntitiesRule: "any",
});

const WHOLE_RANGES: Partial<Record<AttributeType["type"], readonly [number, number]>> = {
  Int: [-(2 ** 31), 2 ** 31 - 1],
  UnsignedInt: [0, 2 ** 32 - 1],
  UnsignedShort: [0, 2 ** 16 - 1],
};

export function attributeProblems(typed: Typed): Problem[] {
  const { element, type } = typed;
  const problems: Problem[] = [];
  const absent = type.attributes.filter(({ name }) => element.attributes[name] === undefined);
  const misspelt = new Set<string>();
  for (const name in element.attributes) {
    const known = type.attributes.find((attribute) => attribute.name === name);
    const problem = known ? valueProblem(typed, known) : strangerProblem(typed, name, absent, misspelt);
    if (problem) problems.push(problem);
  }
  const missing = absent.filter(({ name, required }) => required && !misspelt.has(name));
  return [...problems, ...missing.map(({ name }) => missingProblem(element, name))];
}

function missingProblem({ id, name }: XmlElement, attribute: string): Problem {
  const value = attribute === "name" ? name : NEUTRAL[attribute];
  const fix =
    value !== undefined &&
    setFix(value === "" ? `Add ${attribute}` : `Set ${attribute} to ${value}`, id, { [attribute]: value });
  const message = `The ${inWords(name)} has no ${attribute}, which the standard demands, so simulators may refuse the file. Fill it in.`;
  return error(id, "attribute-missing", message, { attribute, fixes: [fix] });
}

function strangerProblem(
  { element: { id, name }, type, version }: Typed,
  attribute: string,
  absent: readonly AttributeType[],
  misspelt: Set<string>,
): Problem | undefined {
  if (/^xmlns|:/.test(attribute)) return undefined;
  const has = (other: Version): boolean =>
    elementType(type.name, other).attributes.some((each) => each.name === attribute);
  const elsewhere = versionProblem({ node: id, attribute, what: `The attribute ${attribute}`, version }, has);
  if (elsewhere) return elsewhere;

  const meant = likelyMeant(
    attribute,
    absent.map((each) => each.name),
  );
  if (meant !== undefined) misspelt.add(meant);
  const isNeeded = absent.some((each) => each.name === meant && each.required);
  const message = `The standard knows no ${attribute} in a ${inWords(name)}, so it has no effect and strict tools refuse the file. ${meant ? `Write ${meant}.` : "Remove it."}`;
  const fix = meant
    ? renameAttributeFix(id, attribute, meant)
    : setFix(`Remove ${attribute}`, id, { [attribute]: undefined });
  return (isNeeded ? error : warning)(id, "attribute-unknown", message, { attribute, fixes: [fix] });
}

function valueProblem(typed: Typed, known: AttributeType): Problem | undefined {
  const { id, attributes } = typed.element;
  const { name: attribute, type, values } = known;
  const text = attributes[attribute] ?? "";
  if (isComputed(text)) return undefined;
  const use = (value: string | number): Fix => setFix(`Use ${value}`, id, { [attribute]: value });
  const refuse = (demand: string, offers: readonly (string | number)[] = []): Problem =>
    error(
      id,
      "value-invalid",
      `${attribute} is "${text}", so simulators refuse or misread the file. Write ${demand}.`,
      {
        attribute,
        fixes: offers.map(use),
      },
    );

  if (values) {
    const allowed = values.filter(({ deprecated }) => !deprecated).map(({ name }) => name);
    if (values.some(({ name }) => name === text)) return undefined;
    return (
      valueOfOtherVersion(typed, attribute, text) ??
      refuse(listOf(allowed, "or"), replacementsFor(text, allowed))
    );
  }
  if (type === "Boolean" && parseFlag(text, "standard") === undefined)
    return refuse("true or false", ["true", "false"]);
  if (type === "Double" && parseNumber(text) === undefined && !/^\s*-?INF\s*$/.test(text)) {
    return refuse("a number", hasDecimalComma(text) ? [text.replace(",", ".")] : []);
  }
  const [lowest, highest] = WHOLE_RANGES[type] ?? [];
  const value = parseNumber(text) ?? NaN;
  if (
    lowest === undefined ||
    highest === undefined ||
    (Number.isInteger(value) && value >= lowest && value <= highest)
  )
    return undefined;
  const rounded = Math.round(value);
  return refuse(
    lowest === 0 ? "a whole number, 0 or more" : "a whole number",
    rounded >= lowest && rounded <= highest ? [rounded] : [],
  );
}

function valueOfOtherVersion(
  { element, type, version }: Typed,
  attribute: string,
  text: string,
): Problem | undefined {
  const has = (other: Version): boolean =>
    elementType(type.name, other).attributes.some(
      ({ name, values }) => name === attribute && values?.some((value) => value.name === text),
    );
  return versionProblem({ node: element.id, attribute, what: `The value ${text}`, version }, has);
}
