import type { ReactElement } from "react";
import { findNode } from "../../../project/project";
import { useEditor } from "../../store/store";
import { Section } from "../../ui/blocks";
import { EntityPicker } from "../form/EntityPicker";
import { Form } from "../form/Form";
import { GenericFields } from "../form/GenericFields";
import { Hint } from "../form/Row";
import { BodyFields } from "../parts/ModelFields";
import { routeFields } from "../paths/RouteFields";
import { ShapeFields } from "../paths/TrajectoryFields";
import { siteAt, type Site } from "../site";
import { NameRow } from "../values/TextRow";
import { titleOf } from "../values/words";
import { Problems } from "./Problems";

export function EntitySelectionPage({ site }: { site: Site }): ReactElement {
  const members = siteAt(site, "Members");
  return (
    <>
      <Section title="Entity selection">
        <NameRow site={site} />
        {members?.reader.child("ByType") ? (
          <GenericFields site={members} />
        ) : (
          <EntityPicker label="Members" site={site} at="Members" empty="Nobody" />
        )}
        <Hint>
          {site.reader.isOpenPass
            ? "openPASS reads a selection, but makes no use of it."
            : "Choose it as an event's actors to move all its members."}
        </Hint>
      </Section>
      <Problems node={site.reader.node} />
    </>
  );
}

/** A catalog's entry. */
export function EntryPage({ site }: { site: Site }): ReactElement {
  const { node, name, element } = site.reader;
  const file = useEditor((state) => findNode(state.project, node)?.path);
  return (
    <>
      <Section title={titleOf(name)}>
        <Hint>
          “{element.attributes.name}” in {file}. A change applies wherever it is used.
        </Hint>
        <EntryFields site={site} />
      </Section>
      <Problems node={node} />
    </>
  );
}

function EntryFields({ site }: { site: Site }): ReactElement {
  if (site.reader.name === "Trajectory") return <ShapeFields site={site} />;
  return site.reader.name === "Route" ? (
    <Form site={site} fields={routeFields(site)} />
  ) : (
    <BodyFields site={site} />
  );
}

/** Any element that has no page of its own. */
export function ElementPage({ site }: { site: Site }): ReactElement {
  const { node, name, element } = site.reader;
  const isBare = Object.keys(element.attributes).length === 0 && element.children.length === 0;
  return (
    <>
      <Section title={titleOf(name)}>
        <GenericFields site={site} />
        {isBare && <Hint>This element has no values. It stays in the file as it is.</Hint>}
      </Section>
      <Problems node={node} />
    </>
  );
}
