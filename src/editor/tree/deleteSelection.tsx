import { editScenario, scenarioDocument } from "../../project/project";
import { referencesTo } from "../../scenario/edits/references";
import { deleteParts, dependentsOf } from "../../scenario/edits/remove";
import { countOf } from "../../support/wording";
import type { XmlElement } from "../../xml/tree";
import { edit } from "../store/edit";
import { notify } from "../store/shell";
import type { EditorState } from "../store/store";
import { ask } from "../ui/ask";
import { withoutOrphanedProfiles } from "./entityProfiles";
import { describePart, nameParts, selectedParts } from "./parts";

const MOST_LISTED = 8;

export async function deleteSelection(state: EditorState): Promise<void> {
  const document = scenarioDocument(state.project);
  const parts = selectedParts(state);
  const dependents = dependentsOf(
    document,
    parts.map(({ id }) => id),
  );
  const doomed = dependents.length === 0 ? parts : await askAbout(parts, dependents);
  if (!doomed) return;
  const ids = doomed.map(({ id }) => id);
  edit(`delete ${nameParts(parts)}`, (project) =>
    withoutOrphanedProfiles(
      state.opened,
      project,
      editScenario(project, (current) => deleteParts(current, ids)),
    ),
  );

  for (const { id, attributes } of parts.filter(({ name }) => name === "ParameterDeclaration")) {
    const uses = referencesTo(document, id).length;
    if (uses > 0)
      notify(
        "info",
        `$${attributes.name} was used in ${countOf(uses, "place")}. Its value, ${attributes.value}, stands there now.`,
      );
  }
}

function askAbout(
  parts: readonly XmlElement[],
  dependents: readonly XmlElement[],
): Promise<readonly XmlElement[] | undefined> {
  const name = nameParts(parts);
  return ask({
    title: `Delete ${name}?`,
    body: (
      <div>
        <p>
          {dependents.length === 1 ? "This depends" : "These depend"} on it, and will not work without it:
        </p>
        <ul>
          {dependents.slice(0, MOST_LISTED).map((dependent) => (
            <li key={dependent.id}>{describePart(dependent)}</li>
          ))}
          {dependents.length > MOST_LISTED && <li>and {dependents.length - MOST_LISTED} more</li>}
        </ul>
      </div>
    ),
    answers: [
      { value: parts, label: `Delete only ${name}` },
      { value: [...parts, ...dependents], label: "Delete all", danger: true },
    ],
  });
}
