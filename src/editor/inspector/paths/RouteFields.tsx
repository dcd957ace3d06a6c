import type { ReactElement } from "react";
import { attribute, position, type Fields } from "../../../scenario/kinds/field";
import { newRoute, newWaypoint, nextStop } from "../../../scenario/kinds/pathTags";
import { tag, type Tag } from "../../../xml/tag";
import { VariantRow } from "../form/choiceRows";
import { Form } from "../form/Form";
import { entriesFor, entrySiteOf, ReferenceFields } from "../parts/ReferenceFields";
import { childSites, siteAt, type Site } from "../site";
import { placeOf, situationAt } from "../situation";
import { DrawButton } from "./DrawButton";

/** The route in an `<AssignRouteAction>` or `<RouteRef>`, inline or from a catalog. */
export function RouteFields({ site }: { site: Site }): ReactElement {
  const reference = siteAt(site, "CatalogReference");
  const route = reference ? entrySiteOf(reference) : siteAt(site, "Route");
  const [listed] = entriesFor(site);
  const variants = [
    { element: "Route", label: "Given here", create: newRoute },
    {
      element: "CatalogReference",
      label: "From a catalog",
      create: () => tag("CatalogReference", { ...listed?.names }),
    },
  ];
  return (
    <>
      {(reference ?? listed ?? !route) && (
        <VariantRow site={site} field={{ control: "variant", label: "Route", variants }} />
      )}
      {reference && <ReferenceFields site={reference} />}
      {site.reader.name === "AssignRouteAction" && <DrawButton tool="Route" />}
      {route && <Form site={route} fields={routeFields(route)} />}
    </>
  );
}

export function routeFields(route: Site): Fields {
  const create = (): Tag => {
    const last = childSites(route, "Waypoint").at(-1);
    const wrapper = last && siteAt(last, "Position");
    const situation = situationAt(route, { place: wrapper && placeOf(wrapper) });
    return newWaypoint(nextStop(situation) ?? situation.ahead(0), situation.dialect);
  };
  const isStandard = !route.reader.isOpenPass;
  return [
    {
      control: "list",
      label: "Waypoints",
      isOrdered: true,
      fewest: isStandard ? 2 : 1,
      item: { element: "Waypoint", label: "waypoint", create },
      fields: [
        position("Position", "waypoint"),
        ...(isStandard ? [attribute("routeStrategy", "Reached by")] : []),
      ],
    },
    isStandard && attribute("name", "Route name", { rare: true }),
    isStandard && attribute("closed", "Is a loop", { rare: true }),
  ];
}
