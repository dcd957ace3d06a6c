import type { ReactElement } from "react";
import { shapeFields } from "../../../scenario/kinds/shapeFields";
import { readReference } from "../../../scenario/read/catalogs";
import { editInPlace } from "../change";
import { Form } from "../form/Form";
import { SelectRow } from "../form/Row";
import { entrySiteOf, ReferenceFields } from "../parts/ReferenceFields";
import { siteAt, type Site } from "../site";
import { DrawButton } from "./DrawButton";
import { PolylineFields } from "./PolylineFields";
import { copyFromCatalog, moveToCatalog } from "./trajectoryCatalog";

const PLACES = [
  { value: "inline", label: "In the scenario" },
  { value: "catalog", label: "In a catalog" },
];

/** The trajectory of an action or position, inline or from a catalog. */
export function TrajectoryFields({ site }: { site: Site }): ReactElement {
  const holder = siteAt(site, "TrajectoryRef") ?? site;
  const reference = siteAt(holder, "CatalogReference");
  const trajectory = reference ? entrySiteOf(reference) : siteAt(holder, "Trajectory");
  const move = ({ reader: { node, element, context } }: Site): void =>
    editInPlace(reference ? "copy the path from its catalog" : "move the path to a catalog", (project) =>
      reference
        ? copyFromCatalog(project, readReference(reference.reader), element, context.scope)
        : moveToCatalog(project, node, context.scope),
    );
  return (
    <>
      {trajectory && (
        <SelectRow
          label="Stored"
          title="<Trajectory> or <CatalogReference>"
          value={reference ? "catalog" : "inline"}
          choices={PLACES}
          onChange={() => move(trajectory)}
        />
      )}
      {reference && <ReferenceFields site={reference} />}
      {site.reader.name === "FollowTrajectoryAction" && <DrawButton tool="Path" />}
      {trajectory && <ShapeFields key={trajectory.reader.node} site={trajectory} />}
    </>
  );
}

/** The shape of a `<Trajectory>`. */
export function ShapeFields({ site }: { site: Site }): ReactElement {
  const polyline = siteAt(site, "Shape/Polyline");
  return (
    <>
      <Form site={site} fields={shapeFields(site.reader)} />
      {polyline && <PolylineFields site={polyline} />}
    </>
  );
}
