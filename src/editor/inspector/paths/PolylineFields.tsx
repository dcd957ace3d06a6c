import type { ReactElement, ReactNode } from "react";
import { distance, offsetPose, type Pose } from "../../../geometry/vector";
import { amount, position } from "../../../scenario/kinds/field";
import { worldPoint } from "../../../scenario/kinds/pathTags";
import { readPosition, summarizePosition } from "../../../scenario/kinds/positions";
import { rounded } from "../../../support/numbers";
import { mapSubtree, updateElement, withAttributes } from "../../../xml/edit";
import { tag } from "../../../xml/tag";
import { children, type XmlElement } from "../../../xml/tree";
import { formatOf } from "../../format";
import { useEditor } from "../../store/store";
import { addTo } from "../change";
import { Form } from "../form/Form";
import { QuietButton, Buttons } from "../form/Row";
import { Table } from "../form/Table";
import { childSite, siteAt, type Site } from "../site";
import { placeOf, situationAt } from "../situation";
import type { Slot } from "../values/slot";
import { ValueRow } from "../values/ValueRow";

const WORLD = "Position/WorldPosition";
const TIME = amount("time", "Time", "time");
const COLUMNS = [
  TIME,
  amount("x", "x", "distance", { at: WORLD }),
  amount("y", "y", "distance", { at: WORLD }),
  amount("h", "h", "angle", { at: WORLD }),
];
const SLOWEST = 0.01;
const USUAL_STRIDE = 10;

/** A path's points in a table. Their times are typed one by one, or all follow from a speed. */
export function PolylineFields({ site }: { site: Site }): ReactElement {
  const format = useEditor(formatOf);
  const vertices = children(site.reader.element, "Vertex");
  const speed = speedSlot(site, vertices);
  const details = (vertex: Site): ReactNode => (
    <Form site={vertex} fields={[TIME, position("Position", "vertex")]} />
  );
  return (
    <>
      {speed && <ValueRow slot={speed} />}
      <Table
        label="Points of the path"
        noun="point"
        parent={site}
        rows={vertices}
        columns={COLUMNS}
        fewest={2}
        summary={({ reader }) => summarizePosition(readPosition(reader.required("Position")), format)}
        details={details}
      />
      <Buttons>
        <QuietButton onClick={() => extend(site, vertices)}>Add point</QuietButton>
      </Buttons>
    </>
  );
}

function poseOf(polyline: Site, vertex: XmlElement | undefined): Pose | undefined {
  const wrapper = vertex && siteAt(childSite(polyline, vertex), "Position");
  const place = wrapper && readPosition(wrapper.reader);
  return place?.kind === "world" ? { ...place, heading: place.heading ?? 0 } : wrapper && placeOf(wrapper);
}

function timeOf(polyline: Site, vertex: XmlElement | undefined): number {
  return vertex ? childSite(polyline, vertex).reader.number("time") : 0;
}

/** Shows the mean speed. Setting it times every point anew. */
function speedSlot(polyline: Site, vertices: readonly XmlElement[]): Slot | undefined {
  const points = vertices.flatMap((vertex) => poseOf(polyline, vertex) ?? []);
  let length = 0;
  const along = new Map(
    points.map((point, index) => [
      vertices[index]?.id,
      (length += distance(points[index - 1] ?? point, point)),
    ]),
  );
  if (points.length < vertices.length || length === 0) return undefined;

  const start = timeOf(polyline, vertices[0]);
  const duration = timeOf(polyline, vertices.at(-1)) - start;
  const timed = (element: XmlElement, speed: number): XmlElement => {
    const way = along.get(element.id);
    return way === undefined ? element : withAttributes(element, { time: rounded(start + way / speed, 4) });
  };
  return {
    label: "Time by speed",
    site: polyline,
    attribute: "time",
    xmlName: "The mean speed. Changing it sets the time of every <Vertex>.",
    text: duration > 0 ? (length / duration).toPrecision(5) : undefined,
    type: "Double",
    quantity: "speed",
    minimum: SLOWEST,
    literal: true,
    required: true,
    write: (document, text) =>
      updateElement(document, polyline.reader.node, (element) =>
        mapSubtree(element, (inner) => timed(inner, Math.max(SLOWEST, Number(text)))),
      ),
  };
}

/** The new point repeats the last stretch's length and duration. */
function extend(polyline: Site, vertices: readonly XmlElement[]): void {
  const [before, last] = [vertices.at(-2), vertices.at(-1)];
  const [from, to] = [poseOf(polyline, before), poseOf(polyline, last) ?? situationAt(polyline).ahead(0)];
  const { x, y } = offsetPose(to, (from && distance(from, to)) || USUAL_STRIDE, 0);
  const time = timeOf(polyline, last) + (timeOf(polyline, last) - timeOf(polyline, before) || 1);
  const point = worldPoint({ x: rounded(x, 2), y: rounded(y, 2), heading: to.heading });
  addTo("add a point", polyline, undefined, tag("Vertex", { time }, point));
}
