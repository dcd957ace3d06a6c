import { Dices, X } from "lucide-react";
import type { ReactElement } from "react";
import { addChild } from "../../../scenario/edits/children";
import { amount, size, type StochasticsField } from "../../../scenario/kinds/field";
import { parseNumber } from "../../../scenario/parameters/literals";
import { tag } from "../../../xml/tag";
import { formatOf } from "../../format";
import { useEditor } from "../../store/store";
import { IconButton } from "../../ui/Button";
import { drawAgain } from "../../variations/trials";
import { editAt, remove } from "../change";
import { Fold } from "../form/Fold";
import { Form } from "../form/Form";
import { QuietButton, Buttons } from "../form/Row";
import { childSites, type Site } from "../site";
import { valueOf } from "../values/entry";
import { slotOf } from "../values/slot";
import { BellCurve } from "./BellCurve";

export function stochasticsIn(site: Site, { selector }: StochasticsField): Site | undefined {
  return childSites(site, "Stochastics").findLast(({ reader }) => reader.text("value") === selector);
}

/** The truncated normal distribution from which openPASS draws a start value, or a button that adds one. */
export function StochasticsFields({ site, field }: { site: Site; field: StochasticsField }): ReactElement {
  const format = useEditor(formatOf);
  const { quantity = "number" } = field.mean;
  const own = stochasticsIn(site, field);
  if (!own) {
    return (
      <Buttons>
        <QuietButton
          icon={Dices}
          title={`<Stochastics value="${field.selector}">`}
          onClick={() => vary(site, field)}
        >
          {field.label} at random
        </QuietButton>
      </Buttons>
    );
  }

  const { reader } = own;
  const [lower, upper] = [reader.number("lowerBound"), reader.number("upperBound")];
  const stop = (
    <IconButton
      icon={X}
      label={`Do not ${field.label.toLowerCase()}`}
      onClick={() => remove(`stop varying ${field.selector}`, reader.node)}
    />
  );
  return (
    <Fold
      indented
      startsOpen
      title={field.label}
      detail={`${format(lower, quantity)} to ${format(upper, quantity)}`}
      actions={stop}
    >
      <BellCurve
        mean={meanOf(site, field)}
        deviation={reader.number("stdDeviation")}
        lower={lower}
        upper={upper}
        label={(value) => format(value, quantity)}
      />
      <Form
        site={own}
        fields={[
          size("stdDeviation", "Deviation", quantity),
          amount("lowerBound", "At least", quantity),
          amount("upperBound", "At most", quantity),
        ]}
      />
      <Buttons>
        <QuietButton icon={Dices} title="Preview the scenario with other drawn values" onClick={drawAgain}>
          Draw again
        </QuietButton>
      </Buttons>
    </Fold>
  );
}

function meanOf(site: Site, field: StochasticsField): number {
  const slot = slotOf(site, field.mean);
  return parseNumber((slot && valueOf(slot)) ?? "") ?? 0;
}

/** Two deviations each way. Only an offset may turn negative. */
function vary(site: Site, field: StochasticsField): void {
  const { selector, spread } = field;
  const [mean, slot] = [meanOf(site, field), slotOf(site, field.mean)];
  const floor = selector === "offset" ? -Infinity : Math.min(0, mean);
  const bounds = { lowerBound: Math.max(floor, mean - 2 * spread), upperBound: mean + 2 * spread };
  editAt(`vary ${selector}`, site.reader.node, (document) => {
    // openPASS refuses a distribution whose mean is left out.
    const withMean = slot && slot.text === undefined ? slot.write(document, "0") : document;
    return addChild(
      withMean,
      site.reader.node,
      tag("Stochastics", { value: selector, stdDeviation: spread, ...bounds }),
    ).document;
  });
}
