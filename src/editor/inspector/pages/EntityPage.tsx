import type { ReactElement } from "react";
import { rename } from "../../../scenario/edits/rename";
import type { Entity } from "../../../scenario/model/entity";
import { ProfileSection } from "../../profiles/ProfileSection";
import { useEditor } from "../../store/store";
import { EntitySwatch, Section } from "../../ui/blocks";
import { Button } from "../../ui/Button";
import { editAt } from "../change";
import { ModelFields } from "../parts/ModelFields";
import { siteAt, type Site } from "../site";
import { NameRow } from "../values/TextRow";
import { ControllersSection } from "./ControllersSection";
import { EventsSection } from "./EventsSection";
import { OwnSizeSection } from "./OwnSizeSection";
import { Problems } from "./Problems";
import { StartSections } from "./StartSections";

const EGO = "Ego";

export function EntityPage({ site, entity }: { site: Site; entity: Entity }): ReactElement {
  const scenario = useEditor((state) => state.resolved.scenario);
  const { node, name, profile } = entity;
  const blocks = scenario.storyboard.init.blocks
    .filter((block) => block.entity === name)
    .map((block) => block.node);
  const reference = site.reader.isOpenPass ? siteAt(site, "CatalogReference") : undefined;
  const canBeEgo = site.reader.isOpenPass && !scenario.entities.some((other) => other.name === EGO);
  const makeEgo = (
    <Button
      variant="link"
      title="openPASS takes the entity called Ego as the vehicle under test"
      onClick={() => editAt(`make ${name} the Ego`, node, (document) => rename(document, node, EGO))}
    >
      Make it Ego
    </Button>
  );
  return (
    <>
      <Section title="Entity" actions={canBeEgo ? makeEgo : <EntitySwatch name={name} />}>
        <NameRow site={site} />
      </Section>
      <StartSections site={site} entity={entity} />
      <Problems node={[node, ...blocks, ...(profile ? [profile.node] : [])]} />
      <EventsSection belongs={({ group }) => group.actors?.names.includes(name) ?? false} />
      {reference ? (
        <>
          <ProfileSection entity={entity} />
          <OwnSizeSection site={reference} entity={entity} />
        </>
      ) : (
        <>
          <Section title="Model">
            <ModelFields site={site} entity={entity} />
          </Section>
          <ControllersSection site={site} entity={entity} />
        </>
      )}
    </>
  );
}
