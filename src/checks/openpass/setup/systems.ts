import { systemComponents, textAt } from "../../../scenario/profiles/profileCatalog";
import { tag } from "../../../xml/tag";
import { descendants } from "../../../xml/tree";
import { atLeastOne, holding, integer, many, one, type Rule, WHOLE_NUMBER } from "../grammar/rule";
import type { Visit } from "../grammar/visit";

const COMPONENT = holding(
  one("id"),
  one("library"),
  one(
    "schedule",
    holding(...["priority", "offset", "cycle", "response"].map((name) => one(name, WHOLE_NUMBER))),
  ),
  one(
    "parameters",
    holding(many("parameter", holding(one("id"), one("type"), one("value")))),
    tag("parameters"),
  ),
);

const CONNECTION = holding(
  one("source", holding(one("component"))),
  atLeastOne("target", holding(one("component"), one("input", WHOLE_NUMBER))),
);

const SYSTEM: Rule = {
  children: [
    one("id", WHOLE_NUMBER),
    one("priority", { text: integer({ range: "notNegative" }) }),
    one("components", holding(many("component", COMPONENT))),
    one("connections", holding(many("connection", CONNECTION)), tag("connections")),
  ],
  also: checkWiring,
};

/** The file of a static profile's system. */
export const SYSTEMS: Rule = { remembered: true, children: [many("system", SYSTEM)] };

function checkWiring(system: Visit): void {
  const ids = systemComponents(system.element).map((component) => textAt(component, "id"));
  for (const end of descendants(system.child("connections")?.element, "component")) {
    if (ids.includes(textAt(end))) continue;
    system
      .at(end)
      .error(
        "component-unknown",
        `The system has no component "${textAt(end)}", so openPASS crashes. Connect one that it has.`,
      );
  }
}
