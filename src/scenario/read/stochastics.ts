import type { Stochastics } from "../model/part";
import type { ElementReader } from "./elementReader";

/** openPASS's distributions for the selectors that `owner` knows. Of two with one selector, the last counts. */
export function readStochastics<Selector extends string>(
  owner: ElementReader,
  selectors: readonly Selector[],
): Partial<Record<Selector, Stochastics>> | undefined {
  let found: Partial<Record<Selector, Stochastics>> | undefined;
  for (const entry of owner.children("Stochastics")) {
    const written = entry.text("value", "");
    const selector = selectors.find((known) => known === written);
    const [deviation, lower, upper] = ["stdDeviation", "lowerBound", "upperBound"].map((name) =>
      entry.optionalNumber(name),
    );
    if (!selector || deviation === undefined || lower === undefined || upper === undefined) continue;
    found ??= {};
    found[selector] = { node: entry.node, deviation, lower, upper };
  }
  return found;
}
