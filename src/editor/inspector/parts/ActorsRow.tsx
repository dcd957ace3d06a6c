import type { ReactElement } from "react";
import { ensurePath } from "../../../scenario/edits/children";
import { attribute, type AttributeField } from "../../../scenario/kinds/field";
import { setAttributes } from "../../../xml/edit";
import { MenuItem } from "../../ui/Menu";
import { editAt } from "../change";
import { EntityPicker } from "../form/EntityPicker";
import type { Site } from "../site";

const TRIGGERING = "Whoever triggers it";

/** The actors of a maneuver group. */
export function ActorsRow({ group }: { group: Site }): ReactElement {
  const { node } = group.reader;
  const selects = group.reader.child("Actors")?.flag("selectTriggeringEntities", false) ?? false;
  const toggle = (): void =>
    editAt("change the actors", node, (document) => {
      const actors = ensurePath(document, node, "Actors");
      return setAttributes(actors.document, actors.node, { selectTriggeringEntities: !selects });
    });
  return (
    <EntityPicker
      usuallyOne
      label="Actors"
      site={group}
      at="Actors"
      empty="Nobody"
      also={selects ? TRIGGERING : undefined}
    >
      <MenuItem checked={selects} title="<Actors selectTriggeringEntities>" onSelect={toggle}>
        {TRIGGERING}
      </MenuItem>
    </EntityPicker>
  );
}

export function groupCountField({ reader }: Site): AttributeField {
  return reader.isOpenPass
    ? attribute("maximumExecutionCount", "Repetitions", {
        type: "Int",
        minimum: -1,
        hint: "How often each event of the group may fire. −1 sets no limit.",
      })
    : attribute("maximumExecutionCount", "Repetitions", { hint: "How often the group may run in all." });
}
