import type { ReactElement } from "react";
import { summarizeEvent } from "../../../scenario/kinds/conditions";
import { eventsOf, type PlacedEvent } from "../../../scenario/model/storyboard";
import { runCommand } from "../../commands/command";
import { formatOf } from "../../format";
import { useEditor } from "../../store/store";
import { addEventCommand } from "../../tree/addCommands";
import { Section } from "../../ui/blocks";
import { LinkList } from "../form/LinkList";
import { QuietButton, Buttons } from "../form/Row";

/** The events that belong to the selected thing, and a button that gives it another. */
export function EventsSection({ belongs }: { belongs: (placed: PlacedEvent) => boolean }): ReactElement {
  const format = useEditor(formatOf);
  const storyboard = useEditor((state) => state.resolved.scenario.storyboard);
  return (
    <Section title="Events">
      <LinkList
        items={eventsOf(storyboard).filter(belongs)}
        describe={({ event }) => ({
          node: event.node,
          title: event.name,
          detail: summarizeEvent(event, format),
        })}
      />
      <Buttons>
        <QuietButton onClick={() => void runCommand(addEventCommand)}>Add event</QuietButton>
      </Buttons>
    </Section>
  );
}
