import { X } from "lucide-react";
import type { ReactElement } from "react";
import { setEndTime } from "../../../scenario/edits/events";
import { size } from "../../../scenario/kinds/field";
import { tag } from "../../../xml/tag";
import { descendants } from "../../../xml/tree";
import { Section } from "../../ui/blocks";
import { Button, IconButton } from "../../ui/Button";
import { addTo, editAt, remove } from "../change";
import { Fold } from "../form/Fold";
import { Form } from "../form/Form";
import { GenericFields } from "../form/GenericFields";
import { QuietButton, Buttons, Hint } from "../form/Row";
import { ActionFields } from "../parts/ActionFields";
import { ActorsRow, groupCountField } from "../parts/ActorsRow";
import { entriesFor, ReferenceFields } from "../parts/ReferenceFields";
import { TriggerFields } from "../parts/TriggerFields";
import { childSites, siteAt, siteBelow, type Site } from "../site";
import { NameRow } from "../values/TextRow";
import { EventsSection } from "./EventsSection";
import { Problems } from "./Problems";

const USUAL_END = 20;

interface PageProps {
  readonly site: Site;
}

/** What every level of the storyboard ends with. */
function Contents({ site: { reader } }: PageProps): ReactElement {
  return (
    <>
      <EventsSection
        belongs={({ story, act, group, maneuver }) =>
          [story, act, group, maneuver].some(({ node }) => node === reader.node)
        }
      />
      <Problems node={reader.node} />
    </>
  );
}

/** A story or a maneuver: both have just a name and parameters. */
export function ScopePage({ site }: PageProps): ReactElement {
  const { name, isOpenPass } = site.reader;
  return (
    <>
      <Section title={name}>
        <NameRow site={site} />
        {!isOpenPass && (
          <Fold title="Own parameters">
            <GenericFields site={site} without={["name", "Act", "Event"]} />
          </Fold>
        )}
      </Section>
      <Contents site={site} />
    </>
  );
}

export function ActPage({ site }: PageProps): ReactElement {
  const { isOpenPass } = site.reader;
  return (
    <>
      <Section title="Act">
        <NameRow site={site} />
        {isOpenPass && <Hint>In openPASS an act only sorts events. It runs from start to end.</Hint>}
      </Section>
      {!isOpenPass && (
        <>
          <Section title="Starts when">
            <TriggerFields owner={site} trigger="StartTrigger" empty="It starts with the scenario." />
          </Section>
          <Section title="Stops when">
            <TriggerFields owner={site} trigger="StopTrigger" empty="It runs until its events are done." />
          </Section>
        </>
      )}
      <Contents site={site} />
    </>
  );
}

export function GroupPage({ site }: PageProps): ReactElement {
  const [maneuver, another] = childSites(site, "Maneuver");
  const [listed] = entriesFor(site);
  return (
    <>
      <Section title="Maneuver group">
        <NameRow site={site} />
        {maneuver && !another && <NameRow site={maneuver} label="Maneuver" />}
        <ActorsRow group={site} />
        <Form site={site} fields={[groupCountField(site)]} />
        {listed && (
          <Buttons>
            <QuietButton
              onClick={() => addTo("add a maneuver", site, undefined, tag("CatalogReference", listed.names))}
            >
              Maneuver from a catalog
            </QuietButton>
          </Buttons>
        )}
      </Section>
      {childSites(site, "CatalogReference").map((reference) => (
        <Section
          key={reference.reader.node}
          title="From a catalog"
          actions={
            <IconButton
              icon={X}
              label="Remove this maneuver"
              onClick={() => remove("remove a maneuver", reference.reader.node)}
            />
          }
        >
          <ReferenceFields site={reference} label="Maneuver" />
        </Section>
      ))}
      <Contents site={site} />
    </>
  );
}

/** The time at which the storyboard's stop trigger ends the run, or a button that sets one. */
export function EndTimeRow({ storyboard }: { storyboard: Site }): ReactElement {
  const stop = siteAt(storyboard, "StopTrigger");
  const [time] = descendants(stop?.reader.element, "SimulationTimeCondition");
  if (stop && time) return <Form site={siteBelow(stop, time)} fields={[size("value", "End time", "time")]} />;
  return (
    <Buttons>
      <Button
        onClick={() =>
          editAt("set the end time", storyboard.reader.node, (document) => setEndTime(document, USUAL_END))
        }
      >
        Set an end time
      </Button>
    </Buttons>
  );
}

/** `site` is the `<Storyboard>`. */
export function StopPage({ site }: PageProps): ReactElement {
  const stop = site.reader.child("StopTrigger");
  const count = (name: string): number => descendants(stop?.element, name).length;
  const hasOnlyEndTime = count("Condition") <= Math.min(1, count("SimulationTimeCondition"));
  return (
    <>
      <Section title={site.reader.isOpenPass ? "Stop" : "Stop when"}>
        {site.reader.isOpenPass && hasOnlyEndTime ? (
          <>
            <EndTimeRow storyboard={site} />
            <Hint>openPASS stops by the clock alone, even after a collision.</Hint>
          </>
        ) : (
          <TriggerFields owner={site} trigger="StopTrigger" empty="Nothing stops the scenario yet." />
        )}
      </Section>
      <Problems node={(stop ?? site.reader).node} />
    </>
  );
}

/** An Init action that belongs to no entity. */
export function InitActionPage({ site }: PageProps): ReactElement {
  return (
    <>
      <Section
        title="At the start"
        actions={
          <IconButton
            icon={X}
            label="Remove this action"
            onClick={() => remove("remove a start action", site.reader.node)}
          />
        }
      >
        <ActionFields site={site} />
      </Section>
      <Problems node={site.reader.node} />
    </>
  );
}
