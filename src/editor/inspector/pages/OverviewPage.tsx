import type { ReactElement } from "react";
import { addAt } from "../../../scenario/edits/children";
import { INIT_ACTIONS } from "../../../scenario/edits/entities";
import { actionKindsFor, newAction, summarizeAction } from "../../../scenario/kinds/actions";
import type { ActionKind } from "../../../scenario/kinds/actions/actionKind";
import { summarizeEvent } from "../../../scenario/kinds/conditions";
import { attribute } from "../../../scenario/kinds/field";
import type { Format } from "../../../scenario/kinds/quantity";
import { eventsOf } from "../../../scenario/model/storyboard";
import type { Run } from "../../../sim/run";
import { capitalised, countOf } from "../../../support/wording";
import { buildElement } from "../../../xml/build";
import { setAttributes } from "../../../xml/edit";
import { formatOf } from "../../format";
import { select } from "../../store/selection";
import { useEditor } from "../../store/store";
import { Sentence } from "../../ui/Sentence";
import { Section } from "../../ui/blocks";
import { editAt, editWithKind } from "../change";
import { Form } from "../form/Form";
import { GenericFields } from "../form/GenericFields";
import { KindMenu } from "../form/KindMenu";
import { LinkList } from "../form/LinkList";
import { QuietButton, Buttons, FactRow } from "../form/Row";
import { dialectAt, siteAt, type Site } from "../site";
import { situationAt } from "../situation";
import { TextRow } from "../values/TextRow";
import styles from "./pages.module.css";
import { EndTimeRow } from "./storyPages";

const HEADER_FIELDS = [
  attribute("author", "Author", { literal: true, rare: true }),
  attribute("date", "Date", { literal: true, rare: true }),
];

/** The scenario as a whole. `site` is its root. */
export function OverviewPage({ site }: { site: Site }): ReactElement {
  const scenario = useEditor((state) => state.resolved.scenario);
  const [header, storyboard] = [siteAt(site, "FileHeader"), siteAt(site, "Storyboard")];
  const hasEvents = eventsOf(scenario.storyboard).length > 0;
  return (
    <>
      <Section title="Scenario">
        <FactRow label="Written for">
          {scenario.target === "openpass" ? "openPASS 0.8" : `OpenSCENARIO ${scenario.version}`}
        </FactRow>
        {header && <DescriptionRow header={header} />}
        {storyboard && <EndTimeRow storyboard={storyboard} />}
        {header && (
          <Form
            site={header}
            fields={HEADER_FIELDS}
            more={{
              label: "All settings",
              rows: (
                <GenericFields
                  site={header}
                  without={["description", "author", "date", "revMajor", "revMinor"]}
                />
              ),
            }}
          />
        )}
      </Section>
      {(hasEvents || scenario.entities.length > 1) && <Happenings />}
      {!hasEvents && <NextSteps hasEntities={scenario.entities.length > 0} />}
      <GlobalStartActions root={site} />
    </>
  );
}

function DescriptionRow({ header: { reader } }: { header: Site }): ReactElement {
  const write = (description: string): undefined => {
    editAt("change the description", reader.node, (document) =>
      setAttributes(document, reader.node, { description }),
    );
  };
  return (
    <TextRow
      multiline
      label="Description"
      title="<FileHeader description>"
      value={reader.element.attributes.description ?? ""}
      onSubmit={write}
    />
  );
}

function NextSteps({ hasEntities }: { hasEntities: boolean }): ReactElement {
  return (
    <Section title="Next steps">
      <ol className={styles.steps}>
        {!hasEntities && <li>Drag a car from the palette onto the road.</li>}
        <li>Select a vehicle to set its lane and speed.</li>
        <li>Choose Add event to give it a trigger and a maneuver.</li>
        <li>Press Space to watch it.</li>
      </ol>
    </Section>
  );
}

/** The events in the order in which they fire in the preview. */
function Happenings(): ReactElement {
  const scenario = useEditor((state) => state.resolved.scenario);
  const format = useEditor(formatOf);
  const run = useEditor((state) => state.run);
  const firstTimes = new Map(run?.events.map(({ event, times }) => [event, times[0]]));
  const events = eventsOf(scenario.storyboard)
    .map((placed) => ({ ...placed, time: firstTimes.get(placed.event.node) }))
    .sort((one, other) => (one.time ?? Number.MAX_VALUE) - (other.time ?? Number.MAX_VALUE));
  return (
    <Section title="What happens">
      <LinkList
        items={events}
        describe={({ event, group, time }) => ({
          node: event.node,
          title: run ? `${event.name} · ${time === undefined ? "never" : format(time, "time")}` : event.name,
          detail: summarizeEvent(event, format),
          entity: group.actors?.names[0] ?? "",
        })}
      />
      {run && (
        <FactRow label="Collisions">
          <Sentence text={describeCollisions(run, format)} />
        </FactRow>
      )}
    </Section>
  );
}

function describeCollisions({ collisions: [first, ...later] }: Run, format: Format): string {
  if (!first) return "None";
  const text = `${first.entities.join(" and ")} at ${format(first.time, "time")}`;
  return later.length > 0 ? `${text}, and ${countOf(later.length, "other")}` : text;
}

/** Weather and the like, which belong to no entity. */
function GlobalStartActions({ root }: { root: Site }): ReactElement {
  const init = useEditor((state) => state.resolved.scenario.storyboard.init);
  const format = useEditor(formatOf);
  const kinds = actionKindsFor(dialectAt(root), "init").filter(({ within }) => !within.startsWith("Private"));
  const add = (kind: ActionKind): void => {
    const action = buildElement(newAction(kind, situationAt(root)));
    editWithKind(
      `add “${kind.label}”`,
      kind,
      root,
      (document) => addAt(document, INIT_ACTIONS, action).document,
    );
    select(action.id);
  };
  return (
    <Section title="At the start">
      <LinkList
        items={init.actions.filter(({ entity }) => entity === undefined)}
        describe={({ node, action }) => ({ node, title: capitalised(summarizeAction(action, format)) })}
      />
      <Buttons>
        <KindMenu kinds={kinds} onSelect={add}>
          <QuietButton>{root.reader.isOpenPass ? "Weather" : "Weather or other action"}</QuietButton>
        </KindMenu>
      </Buttons>
    </Section>
  );
}
