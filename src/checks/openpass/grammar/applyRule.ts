import { inWords, listOf } from "../../../support/wording";
import { textOf } from "../../../xml/text";
import { children, type XmlElement } from "../../../xml/tree";
import { addFix, removeFix, renameFix } from "../../fixes";
import { type Problem, warning } from "../../problem";
import { likelyMeant } from "../../suggest";
import { checkAttributes } from "./attributes";
import { GUIDE_NAMES, standardNamesFix } from "./guideNames";
import type { Rule, Slot } from "./rule";
import type { Scope } from "./scope";
import { checkLiteral } from "./values";
import { Visit } from "./visit";

const remembered = new WeakMap<XmlElement, { scope: Scope; problems: readonly Problem[] }>();

export function problemsOf(element: XmlElement, rule: Rule, scope: Scope = {}): readonly Problem[] {
  const known = rule.remembered ? remembered.get(element) : undefined;
  if (known?.scope === scope) return known.problems;
  const visit = new Visit(element, scope);
  inspect(visit, rule);
  if (rule.remembered) remembered.set(element, { scope, problems: visit.problems });
  return visit.problems;
}

export function applyRule(visit: Visit, rule: Rule): void {
  if (!rule.remembered) inspect(visit, rule);
  else for (const problem of problemsOf(visit.element, rule, visit.scope)) visit.problems.push(problem);
}

function inspect(outer: Visit, rule: Rule): void {
  const visit = rule.enter ? outer.at(outer.element, rule.enter(outer)) : outer;
  if (rule.attributes) checkAttributes(visit, rule.attributes);
  if (rule.text) checkLiteral({ visit, rule: rule.text }, textOf(visit.element));
  for (const slot of rule.children ?? []) fill(visit, slot, rule);
  rule.also?.(visit);
}

function fill(visit: Visit, slot: Slot, parentRule: Rule): void {
  let filled = false;
  for (const name in slot.kinds) {
    for (const node of visit.element.children) {
      if (node.type !== "element" || node.name !== name) continue;
      if (!filled || slot.repeats) applyRule(visit.at(node), slot.kinds[name] ?? {});
      else visit.problems.push((slot.surplus ?? passedOver)(node, visit));
      filled = true;
    }
  }
  if (!filled) reportEmpty(visit, slot, parentRule);
}

function passedOver(extra: XmlElement, { element }: Visit): Problem {
  return warning(
    extra.id,
    "element-ignored",
    `openPASS ignores this ${extra.name}, because it reads only one in ${element.name}. Keep the one you mean.`,
    { fixes: [removeFix("Remove this one", extra.id)] },
  );
}

function reportEmpty(visit: Visit, slot: Slot, parentRule: Rule): void {
  const strangers = children(visit.element).filter(
    ({ name }) => !parentRule.children?.some(({ kinds }) => Object.hasOwn(kinds, name)),
  );
  if (strangers.some((stranger) => reportMisnamed(visit.at(stranger), slot)) || !slot.required) return;

  const wanted = listOf(slot.offered ?? Object.keys(slot.kinds), "or");
  const [stranger] = strangers;
  if (slot.noun && stranger) {
    const message = `openPASS does not take the ${inWords(stranger.name)} here, and refuses the file. Use ${wanted}.`;
    visit.at(stranger).error(`${slot.noun}-unsupported`, message);
    return;
  }
  const { id, name } = visit.element;
  visit.error("element-missing", `${name} has no ${wanted}, so openPASS refuses the file. Add one.`, {
    fixes: [slot.fallback && addFix(`Add ${inWords(slot.fallback.name)}`, id, slot.fallback)],
  });
}

/** Reports the element if it is meant to fill the slot, and then checks it as if it did. */
function reportMisnamed(visit: Visit, slot: Slot): boolean {
  const { id, name } = visit.element;
  const standardName = GUIDE_NAMES.get(name);
  const isGuideForm = standardName !== undefined && Object.hasOwn(slot.kinds, standardName);
  const meant = isGuideForm ? standardName : misspeltKind(name, slot);
  if (meant === undefined) return false;

  const fixes = [isGuideForm ? standardNamesFix(`Rename to ${meant}`, id) : renameFix(id, meant)];
  const outcome = slot.required ? "refuses the file" : "ignores this element";
  const message = `openPASS looks for ${meant}, not ${name}, and ${outcome}. Rename it.`;
  visit[slot.required ? "error" : "warning"]("element-misnamed", message, { fixes });
  if (slot.required) applyRule(visit, slot.kinds[meant] ?? {});
  return true;
}

function misspeltKind(name: string, { kinds, noun }: Slot): string | undefined {
  // Kinds of a choice have names much like those of kinds that openPASS lacks.
  if (noun) return Object.keys(kinds).find((kind) => kind.toLowerCase() === name.toLowerCase());
  return likelyMeant(name, Object.keys(kinds));
}
