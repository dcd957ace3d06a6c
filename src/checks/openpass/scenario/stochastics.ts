import { listOf } from "../../../support/wording";
import { removeFix, setFix } from "../../fixes";
import { replacementsFor } from "../../suggest";
import { doubles, type Rule, text } from "../grammar/rule";
import type { Visit } from "../grammar/visit";

/** `selectors` are the values that can be drawn at this place. */
export function stochastics(selectors: readonly string[]): Rule {
  return {
    attributes: { value: text(), ...doubles("stdDeviation", "lowerBound", "upperBound") },
    also(visit) {
      checkSelector(visit, selectors);
      checkBounds(visit);
    },
  };
}

function checkSelector(visit: Visit, selectors: readonly string[]): void {
  const { id } = visit.element;
  const selector = visit.text("value");
  if (selector === undefined || selectors.includes(selector)) return;
  const choices = replacementsFor(selector, selectors).map((value) => setFix(`Vary ${value}`, id, { value }));
  visit.warning(
    "stochastics-ignored",
    `openPASS cannot vary "${selector}" here and ignores this distribution. Vary ${listOf(selectors, "or")}.`,
    { attribute: "value", fixes: [...choices, removeFix("Remove it", id)] },
  );
}

function checkBounds(visit: Visit): void {
  const [lower, upper] = [visit.number("lowerBound"), visit.number("upperBound")];
  if (lower === undefined || upper === undefined || lower <= upper) return;
  const { id, attributes } = visit.element;
  visit.warning(
    "stochastics-bounds",
    `No draw can lie between ${lower} and ${upper}, so openPASS always takes the mean. Swap the bounds.`,
    {
      attribute: "lowerBound",
      fixes: [
        setFix("Swap the bounds", id, {
          lowerBound: attributes.upperBound,
          upperBound: attributes.lowerBound,
        }),
      ],
    },
  );
}
