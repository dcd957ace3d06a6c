import { sectionAt } from "../../../road/lanes";
import type { LaneSection } from "../../../road/network";
import { plain } from "../../../scenario/kinds/quantity";
import type { Declaration } from "../../../scenario/model/scenario";
import { SCHEMA_VERSION_PARAMETER } from "../../../scenario/read/dialect";
import { scenarioDocument } from "../../../project/project";
import { capitalised, inWords } from "../../../support/wording";
import { child, children, descendants } from "../../../xml/tree";
import type { EditorState } from "../../store/store";
import type { Choice } from "../../ui/controls";
import { fits } from "./entry";
import type { Slot } from "./slot";
import { wordsFor } from "./words";

type World = Pick<EditorState, "project" | "resolved" | "network">;

/** The values to choose from; undefined where the value is typed. */
export function choicesFor(slot: Slot, world: World): Choice<string>[] | undefined {
  const values = slot.choices ?? (slot.type === "Boolean" ? ["true", "false"] : undefined);
  if (values) return values.map((value) => ({ value, label: wordsFor(value, slot.words), title: value }));
  if (slot.refers === "lane")
    return sectionOf(slot, world)?.lanes.map(({ id, type }) => laneChoice(id, type));
  const names = [...new Set(namesFor(slot, world))];
  return names.length > 0 ? names.map((value) => ({ value, label: value })) : undefined;
}

function laneChoice(id: number, type: string): Choice<string> {
  return { value: String(id), label: type === "driving" ? plain(id) : `${plain(id)} · ${inWords(type)}` };
}

function sectionOf({ site: { reader } }: Slot, { network }: World): LaneSection | undefined {
  const road = network?.roads.get(reader.text("roadId").trim());
  return road && sectionAt(road, reader.number("s"));
}

function namesFor({ refers, site }: Slot, { project, resolved: { scenario }, network }: World): string[] {
  const nameOf = ({ name }: { name: string }): string => name;
  switch (refers) {
    case "entity":
      return scenario.entities.map(nameOf);
    case "parameter":
      return scenario.parameters.map(nameOf);
    case "variable":
      return scenario.variables.map(nameOf);
    case "road":
      return [...(network?.roads.keys() ?? [])];
    case "signal":
      return [...(network?.roads.values() ?? [])].flatMap(({ signals }) => signals.map(({ id }) => id));
    case "storyboardElement": {
      const storyboard = child(scenarioDocument(project).root, "Storyboard");
      const parts = descendants(storyboard, capitalised(site.reader.text("storyboardElementType")));
      return parts.flatMap(({ attributes }) => attributes.name ?? []);
    }
    default:
      return [];
  }
}

/** The parameters in scope that could stand for the value. */
export function parametersFor(slot: Slot, { scenario }: World["resolved"]): Declaration[] {
  const local = slot.site.path.flatMap((element) => children(child(element, "ParameterDeclarations")));
  const names = new Set([
    ...scenario.parameters.map(({ name }) => name),
    ...local.map(({ attributes }) => attributes.name ?? ""),
  ]);
  names.delete(SCHEMA_VERSION_PARAMETER);
  return [...names]
    .flatMap((name) => slot.site.reader.context.scope(name) ?? [])
    .filter((parameter) => parameter.node !== slot.site.reader.node && fits(parameter, slot));
}
