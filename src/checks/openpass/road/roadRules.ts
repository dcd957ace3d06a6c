import { applyRule } from "../grammar/applyRule";
import { checkAttributes } from "../grammar/attributes";
import {
  atLeastOne,
  choice,
  double,
  doubles,
  holding,
  integer,
  many,
  one,
  oneOf,
  optional,
  type Rule,
  text,
} from "../grammar/rule";
import type { Visit } from "../grammar/visit";

const LANE_TYPES =
  "driving shoulder border stop none restricted parking median biking sidewalk curb exit entry onRamp offRamp connectingRamp tram roadWorks bidirectional".split(
    " ",
  );
const ROAD_TYPES = ["unknown", "rural", "town", "motorway", "lowSpeed", "pedestrian", "bicycle"];
const SIGNAL_UNITS = ["m", "km", "ft", "mile", "m/s", "km/h", "mph", "kg", "t", "%"];
/** Paint that nothing can hit, so nobody misses it. */
const FLAT_OBJECTS = ["crosswalk", "roadMark", "parkingSpace", "patch"];
/** Signs that start or end a highest or lowest speed, whose subtype gives the speed. */
const SPEED_SIGNS = ["274", "275", "278", "279"];
const CUBIC = ["a", "b", "c", "d"];
const NOT_NEGATIVE = double({ range: "notNegative" });
const SIZES = ["length", "width", "radius", "validLength"];

const GEOMETRY: Rule = {
  attributes: doubles("s", "x", "y", "hdg", "length"),
  children: [
    choice("geometry", {
      line: {},
      arc: { attributes: doubles("curvature") },
      spiral: { attributes: doubles("curvStart", "curvEnd") },
      poly3: { attributes: doubles(...CUBIC) },
      paramPoly3: { attributes: doubles(...CUBIC.flatMap((name) => [`${name}U`, `${name}V`])) },
    }),
  ],
};

const ROAD_LINK: Rule = {
  attributes: { elementType: oneOf(["road", "junction"]), elementId: text() },
  also(visit) {
    if (visit.text("elementType") === "road")
      checkAttributes(visit, { contactPoint: oneOf(["start", "end"]) });
  },
};

const LINKS: Rule = {
  children: [many("predecessor", ROAD_LINK), many("successor", ROAD_LINK)],
  also(visit) {
    for (const link of visit.children()) {
      if (["predecessor", "successor"].includes(link.element.name)) continue;
      link.error(
        "link-unsupported",
        `openPASS refuses a road link of the kind <${link.element.name}>. Remove it.`,
      );
    }
  },
};

const EDGE: Rule = { attributes: doubles("sOffset", ...CUBIC) };
const LANE_LINK: Rule = { attributes: { id: integer() } };

const LANE: Rule = {
  attributes: { id: integer(), type: oneOf(LANE_TYPES, { crashes: true }) },
  children: [
    many("width", EDGE),
    optional("link", holding(optional("predecessor", LANE_LINK), optional("successor", LANE_LINK))),
  ],
  also(visit) {
    if (visit.child("width") || visit.number("id") === 0) return;
    applyRule(visit, holding({ ...atLeastOne("border", EDGE), offered: ["width", "border"] }));
  },
};

const SECTION: Rule = {
  attributes: doubles("s"),
  children: [
    optional("left", holding(many("lane", LANE))),
    one("center", holding(one("lane", LANE))),
    optional("right", holding(many("lane", LANE))),
  ],
};

const VALIDITY = optional("validity", { attributes: { fromLane: integer(), toLane: integer() } });

const REPEAT: Rule = {
  attributes: { s: NOT_NEGATIVE, length: NOT_NEGATIVE, distance: NOT_NEGATIVE },
  also(visit) {
    for (const name of ["t", "width", "height", "zOffset"]) {
      if ((visit.number(`${name}Start`) === undefined) === (visit.number(`${name}End`) === undefined))
        continue;
      visit.error(
        "attribute-missing",
        `openPASS refuses a repeat that has only one of ${name}Start and ${name}End. Give both.`,
      );
    }
  },
};

const OBJECT: Rule = {
  attributes: { id: text(), s: NOT_NEGATIVE, ...doubles("t", "zOffset") },
  also: checkObjectSize,
};

const SIGNAL: Rule = {
  attributes: {
    id: text(),
    s: NOT_NEGATIVE,
    ...doubles("t", "zOffset"),
    orientation: oneOf(["+", "-", "none"]),
    dynamic: oneOf(["yes", "no"], { need: "optional" }),
    type: text(),
    subtype: text(),
  },
  children: [VALIDITY, many("dependency", { attributes: { id: text() } })],
  also(visit) {
    if (visit.text("unit")) checkAttributes(visit, { unit: oneOf(SIGNAL_UNITS, { crashes: true }) });
    if (SPEED_SIGNS.includes(visit.text("type") ?? "") && visit.text("subtype") !== undefined)
      checkAttributes(visit, { subtype: integer() });
    checkSizes(visit, ["width", "height"]);
  },
};

const ROAD: Rule = {
  attributes: { id: text() },
  children: [
    optional("link", LINKS),
    many("type", { attributes: { s: double(), type: oneOf(ROAD_TYPES, { crashes: true }) } }),
    one("planView", holding(atLeastOne("geometry", GEOMETRY))),
    optional("elevationProfile", holding(many("elevation", { attributes: doubles("s", ...CUBIC) }))),
    one("lanes", holding(atLeastOne("laneSection", SECTION))),
    optional("objects", holding(many("object", OBJECT))),
    optional("signals", holding(many("signal", SIGNAL))),
  ],
};

const CONNECTION: Rule = {
  attributes: { id: text(), incomingRoad: text(), connectingRoad: text(), contactPoint: text() },
  children: [many("laneLink", { attributes: { from: integer(), to: integer() } })],
};

const JUNCTION: Rule = {
  attributes: { id: text() },
  children: [
    atLeastOne("connection", CONNECTION),
    many("priority", { attributes: { high: text(), low: text() } }),
  ],
};

/** By the name of a child of `<OpenDRIVE>`. */
export const MAP_RULES: ReadonlyMap<string, Rule> = new Map([
  ["road", ROAD],
  ["junction", JUNCTION],
]);

function checkSizes(visit: Visit, names: readonly string[]): void {
  for (const name of names)
    if ((visit.number(name) ?? 0) < 0) checkAttributes(visit, { [name]: NOT_NEGATIVE });
}

function checkObjectSize(visit: Visit): void {
  checkSizes(visit, SIZES);
  const isPositive = (name: string): boolean => (visit.number(name) ?? 0) > 0;
  if (isPositive("radius") || (isPositive("length") && isPositive("width"))) {
    applyRule(visit, holding(VALIDITY, many("repeat", REPEAT)));
  } else if (!FLAT_OBJECTS.includes(visit.text("type") ?? "")) {
    visit.info(
      "object-skipped",
      "openPASS leaves out an object that has neither a radius nor a length and a width.",
    );
  }
}
