import { setFix } from "../../fixes";
import type { Visit } from "../grammar/visit";

/** Warns where a number that openPASS never reads differs from the one that it acts on. */
export function checkIgnoredNumber(visit: Visit, attribute: string, inEffect: number, outcome: string): void {
  const value = visit.number(attribute);
  if (value !== undefined && value !== inEffect) reportIgnored(visit, attribute, inEffect, outcome);
}

/** `outcome` says what happens instead, and what to do about it. */
export function reportIgnored(
  visit: Visit,
  attribute: string,
  inEffect: string | number | boolean,
  outcome: string,
): void {
  visit.warning("attribute-ignored", `openPASS ignores ${attribute} (${visit.text(attribute)}): ${outcome}`, {
    attribute,
    fixes: [setFix(`Set ${attribute} to ${inEffect}`, visit.element.id, { [attribute]: inEffect })],
  });
}
