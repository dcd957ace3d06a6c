import { X } from "lucide-react";
import { Fragment, type ReactElement } from "react";
import { addAction } from "../../../scenario/edits/events";
import { actionKindsFor, newAction } from "../../../scenario/kinds/actions";
import type { ActionKind } from "../../../scenario/kinds/actions/actionKind";
import { attribute } from "../../../scenario/kinds/field";
import type { PlacedEvent } from "../../../scenario/model/storyboard";
import { countOf } from "../../../support/wording";
import { ExplanationCard } from "../../plots/ExplanationCard";
import { useEditor } from "../../store/store";
import { Section } from "../../ui/blocks";
import { IconButton } from "../../ui/Button";
import { editWithKind, remove } from "../change";
import { Card, Divider } from "../form/Fold";
import { Form } from "../form/Form";
import { KindMenu } from "../form/KindMenu";
import { QuietButton, Buttons, Hint } from "../form/Row";
import { ActionFields } from "../parts/ActionFields";
import { ActorsRow, groupCountField } from "../parts/ActorsRow";
import { TriggerFields } from "../parts/TriggerFields";
import { catalogEntryOf, childSites, dialectAt, siteOf, type Site } from "../site";
import { situationAt } from "../situation";
import { NameRow } from "../values/TextRow";
import styles from "./pages.module.css";
import { Problems } from "./Problems";

const OWN_FIELDS = [
  attribute("priority", "Priority", { rare: true }),
  attribute("maximumExecutionCount", "Repetitions", {
    rare: true,
    unset: "1",
    hint: "How often the event may fire in all.",
  }),
];

/** An event, read as "When … Then …". `placed` is undefined in a catalog entry that nothing uses. */
export function EventPage({ site, placed }: { site: Site; placed: PlacedEvent | undefined }): ReactElement {
  const { node, isOpenPass } = site.reader;
  const group = placed && siteOf(useEditor.getState(), placed.group.node);
  const others = (placed?.group.maneuvers.flatMap(({ events }) => events).length ?? 1) - 1;
  return (
    <>
      <Section title="Event">
        <NameRow site={site} />
        {group && <ActorsRow group={group} />}
        {others > 0 && <Hint>These are also the actors of {countOf(others, "other event")}.</Hint>}
        {catalogEntryOf(site.path) && (
          <Hint>This event is in a catalog, so a change applies wherever it is used.</Hint>
        )}
        {isOpenPass ? (
          group && <Form site={group} fields={[{ ...groupCountField(group), rare: true }]} />
        ) : (
          <Form site={site} fields={OWN_FIELDS} />
        )}
      </Section>
      <Section title="When">
        <TriggerFields
          owner={site}
          trigger="StartTrigger"
          empty="Without a condition, it starts as soon as its act does."
        />
      </Section>
      <div className={styles.explanation}>
        <ExplanationCard event={node} />
      </div>
      <Section title="Then">
        <Actions event={site} />
      </Section>
      <Problems node={placed?.group.actors ? [node, placed.group.actors.node] : node} />
    </>
  );
}

function Actions({ event }: { event: Site }): ReactElement {
  const { node, isOpenPass } = event.reader;
  const actions = childSites(event, "Action");
  const add = (kind: ActionKind): void => {
    const action = newAction(kind, situationAt(actions[0] ?? event));
    editWithKind(
      "add an action",
      kind,
      event,
      (document) => addAction(document, node, kind.label, action).document,
    );
  };
  return (
    <>
      {actions.map((action, index) => (
        <Fragment key={action.reader.node}>
          {index > 0 && <Divider word="and" />}
          <Card label={`Action ${index + 1}`} node={action.reader.node}>
            <ActionFields site={action}>
              {actions.length > 1 && (
                <IconButton
                  icon={X}
                  label="Remove this action"
                  onClick={() => remove("remove an action", action.reader.node)}
                />
              )}
            </ActionFields>
          </Card>
        </Fragment>
      ))}
      {(!isOpenPass || actions.length === 0) && (
        <Buttons>
          <KindMenu kinds={actionKindsFor(dialectAt(event))} onSelect={add}>
            <QuietButton>Add action</QuietButton>
          </KindMenu>
        </Buttons>
      )}
    </>
  );
}
