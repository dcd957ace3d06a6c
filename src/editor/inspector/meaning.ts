import { actionKindOf } from "../../scenario/kinds/actions";
import { conditionKindOf } from "../../scenario/kinds/conditions";
import { attribute, present, type AttributeField } from "../../scenario/kinds/field";
import { positionKindOf } from "../../scenario/kinds/positions";
import { ElementReader } from "../../scenario/read/elementReader";
import { dialectAt, type Site } from "./site";
import { quantityCalled, titleOf } from "./values/words";

/** How the forms label and measure an attribute: by the nearest kind around it, or else by its name. */
export function meaningOf(site: Site, name: string): AttributeField {
  const described = site.path.flatMap((element, depth) => {
    const kind =
      positionKindOf(element) ?? conditionKindOf(element) ?? actionKindOf(element, dialectAt(site));
    const at = site.path.slice(depth + 1).map((inner) => inner.name);
    return present(kind?.fields(new ElementReader(element, site.reader.context)) ?? [])
      .filter((field) => field.control === "attribute")
      .filter((field) => field.attribute === name && (field.at ?? "") === at.join("/"));
  });
  const word = name === "value" ? site.reader.name : name;
  return described.at(-1) ?? attribute(name, titleOf(word), { quantity: quantityCalled(word) });
}
