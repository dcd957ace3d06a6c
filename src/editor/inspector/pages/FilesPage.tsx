import { FolderOpen, Route } from "lucide-react";
import type { ReactElement } from "react";
import { describeRole } from "../../../project/files/linkFindings";
import type { Link } from "../../../project/files/links";
import { attribute } from "../../../scenario/kinds/field";
import { entriesOf } from "../../../scenario/read/catalogs";
import { capitalised, countOf } from "../../../support/wording";
import { descendants } from "../../../xml/tree";
import { chooseMissingFile } from "../../files/supply";
import { openSwapRoad } from "../../road/commands";
import { notifyError } from "../../store/shell";
import { useEditor } from "../../store/store";
import { Section } from "../../ui/blocks";
import { Button } from "../../ui/Button";
import { Fold } from "../form/Fold";
import { Form } from "../form/Form";
import { GenericFields } from "../form/GenericFields";
import { LinkList } from "../form/LinkList";
import { Buttons, FactRow } from "../form/Row";
import { siteOf, type Site } from "../site";
import { titleOf } from "../values/words";
import { Problems } from "./Problems";

/** The road, or the catalogs: `site` is `<RoadNetwork>`, `<CatalogLocations>` or one catalog's location. */
export function FilesPage({ site }: { site: Site }): ReactElement {
  const { node, name, element } = site.reader;
  const inside = new Set(descendants(element).map(({ id }) => id));
  const links = useEditor((state) => state.resolved.links).filter((link) => inside.has(link.node));
  const isRoad = name === "RoadNetwork";
  return (
    <>
      {links.map((link) => (
        <LinkSection key={link.node} link={link} />
      ))}
      <Problems node={node} />
      {isRoad && (
        <Section title={links.length > 0 ? "Signals and scenery" : "Road"}>
          {links.length === 0 && (
            <Buttons>
              <SwapButton />
            </Buttons>
          )}
          <GenericFields site={site} without={["LogicFile"]} />
        </Section>
      )}
      {!isRoad && (links.length === 0 || name === "CatalogLocations") && (
        <Section title={titleOf(name)}>
          <GenericFields site={site} />
        </Section>
      )}
    </>
  );
}

function LinkSection({ link }: { link: Link }): ReactElement {
  const state = useEditor.getState();
  const network = useEditor((own) => own.network);
  const site = siteOf(state, link.node);
  const isRoad = link.role === "road";
  const entries = state.resolved.sources.catalogs
    .filter(({ path }) => link.files.includes(path))
    .flatMap(entriesOf);
  const isStandIn = link.files.some((path) => state.project.files.get(path)?.standIn);
  return (
    <Section title={capitalised(describeRole(link.role))}>
      {site && typeof link.holder === "object" && (
        <Form site={site} fields={[attribute(link.holder.attribute, link.isDirectory ? "Folder" : "File")]} />
      )}
      <FactRow label="Found">
        {isStandIn ? "No, a built-in one stands in" : link.files.join(", ") || "No"}
      </FactRow>
      {isRoad && network && (
        <FactRow label="Holds">
          {countOf(network.roads.size, "road")}, {countOf(network.junctions.size, "junction")}
        </FactRow>
      )}
      <Buttons>
        <Button
          icon={FolderOpen}
          variant={link.files.length === 0 ? "primary" : "plain"}
          onClick={() => void chooseMissingFile(link)}
        >
          Choose a file…
        </Button>
        {isRoad && <SwapButton />}
      </Buttons>
      {entries.length > 0 && (
        <Fold startsOpen title="Entries" detail={String(entries.length)}>
          <LinkList
            items={entries}
            describe={({ id, name, attributes }) => ({ node: id, title: attributes.name ?? name })}
          />
        </Fold>
      )}
    </Section>
  );
}

function SwapButton(): ReactElement {
  return (
    <Button icon={Route} onClick={() => void openSwapRoad().catch(notifyError)}>
      Swap road…
    </Button>
  );
}
