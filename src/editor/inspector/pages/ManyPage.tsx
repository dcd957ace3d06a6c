import { Trash2 } from "lucide-react";
import type { ReactElement } from "react";
import { scenarioDocument } from "../../../project/project";
import { setInitAction } from "../../../scenario/edits/entities";
import { initActionOf } from "../../../scenario/kinds/situationOf";
import type { Entity } from "../../../scenario/model/entity";
import { speedAction } from "../../../scenario/tags/actions";
import { capitalised } from "../../../support/wording";
import { setAttributes } from "../../../xml/edit";
import { findElement } from "../../../xml/find";
import { runCommand } from "../../commands/command";
import { selectedEntities } from "../../store/selection";
import { notifyError } from "../../store/shell";
import { useEditor } from "../../store/store";
import { addSelectionCommand } from "../../tree/addCommands";
import { deleteSelection } from "../../tree/deleteSelection";
import { describePart, selectedParts } from "../../tree/parts";
import { Section } from "../../ui/blocks";
import { Button } from "../../ui/Button";
import { LinkList } from "../form/LinkList";
import { Buttons } from "../form/Row";
import type { Site } from "../site";
import type { Slot } from "../values/slot";
import { ValueRow } from "../values/ValueRow";

/** Several selected things. `root` is the scenario's root. */
export function ManyPage({ root }: { root: Site }): ReactElement {
  const state = useEditor.getState();
  const [parts, entities] = [selectedParts(state), selectedEntities(state)];
  return (
    <>
      <Section title={`${parts.length} selected`}>
        <LinkList
          items={parts}
          describe={(part) => {
            const entity = part.name === "ScenarioObject" ? part.attributes.name : undefined;
            return { node: part.id, title: entity ?? capitalised(describePart(part)), entity };
          }}
        />
        <Buttons>
          {entities.length > 1 && (
            <Button onClick={() => void runCommand(addSelectionCommand)}>Make a selection</Button>
          )}
          <Button icon={Trash2} onClick={() => void deleteSelection(useEditor.getState()).catch(notifyError)}>
            Delete
          </Button>
        </Buttons>
      </Section>
      {entities.length > 1 && (
        <Section title="Start of all">
          <ValueRow slot={sharedSpeed(root, entities)} />
        </Section>
      )}
    </>
  );
}

function sharedSpeed(root: Site, entities: readonly Entity[]): Slot {
  const { project, resolved } = useEditor.getState();
  const targets = entities.map(({ name }) => {
    const target = initActionOf(resolved.scenario, name, "speed")?.target;
    return {
      name,
      absolute: target && !target.relative ? findElement(scenarioDocument(project), target.node) : undefined,
    };
  });
  const texts = new Set(targets.map(({ absolute }) => absolute?.attributes.value));
  return {
    label: "Speed",
    site: root,
    attribute: "value",
    xmlName: "<AbsoluteTargetSpeed value>",
    text: texts.size === 1 ? [...texts][0] : undefined,
    unset: "differs",
    type: "Double",
    quantity: "speed",
    required: true,
    write: (scenario, value = "0") =>
      targets.reduce(
        (document, { name, absolute }) =>
          absolute
            ? setAttributes(document, absolute.id, { value })
            : setInitAction(document, name, "SpeedAction", speedAction(value)).document,
        scenario,
      ),
  };
}
