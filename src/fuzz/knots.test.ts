import { expect, test } from "vitest";
import { openTexts } from "../project/testing";
import {
  after,
  event,
  group,
  inLane,
  speed,
  start,
  teleport,
  textsOfSketch,
  when,
  within,
} from "../sim/standard/testing";
import { faultsOf } from "./faults";

// References that lead in a circle, or that multiply, which chance alone would seldom write.

const times = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join("");
const parameter = (name, value) =>
  `<ParameterDeclaration name="${name}" parameterType="string" value="${value}"/>`;
const parameters = (...lines) => within("ParameterDeclarations", lines.join(""));
const selection = (name, ...members) =>
  `<EntitySelection name="${name}"><Members>${members.map((member) => `<EntityRef entityRef="${member}"/>`).join("")}</Members></EntitySelection>`;
const behind = (entity) => `<RelativeLanePosition entityRef="${entity}" dLane="0" ds="-8"/>`;
const entry = (name) => `<CatalogReference catalogName="Paths" entryName="${name}"/>`;
const onRoute = (name) =>
  within(
    "RoutePosition",
    within("RouteRef", entry(name)) +
      within("InRoutePosition", '<FromLaneCoordinates pathS="5" laneId="-1"/>'),
  );
const onPath = (name) =>
  `<TrajectoryPosition s="5">${within("TrajectoryRef", entry(name))}</TrajectoryPosition>`;
const route = (name, position, count = 2) =>
  `<Route name="${name}" closed="false">${times(count, () => `<Waypoint routeStrategy="shortest">${within("Position", position)}</Waypoint>`)}</Route>`;
const path = (name, position, count = 2) =>
  `<Trajectory name="${name}" closed="false">${within(
    "Shape/Polyline",
    times(count, (time) => `<Vertex time="${time}">${within("Position", position)}</Vertex>`),
  )}</Trajectory>`;
const faster = (entity) =>
  speed(
    `<RelativeTargetSpeed entityRef="${entity}" value="1e30" speedTargetValueType="factor" continuous="true"/>`,
  );
const keepBehind = (entity) =>
  within(
    "PrivateAction/LongitudinalAction",
    `<LongitudinalDistanceAction entityRef="${entity}" distance="9" freespace="true" continuous="true"/>`,
  );
const hasEnded = (name) =>
  when(
    `<StoryboardElementStateCondition storyboardElementType="event" storyboardElementRef="${name}" state="endTransition"/>`,
  );

const EGO = { Ego: start(-1, 100, 10) };
const PAIR = { ...EGO, Other: start(-2, 120, 10) };
const mutually = (action) =>
  group(["Ego"], event("A", after(0), action("Other"))) +
  group(["Other"], event("B", after(0), action("Ego")));

const KNOTS = {
  "parameters that name each other": {
    declarations: parameters(parameter("A", "$B"), parameter("B", "$A"), parameter("C", "${$C + 1}")),
    cars: { Ego: teleport(inLane(-1, "$A")) + speed("$C") },
  },
  "text that doubles with each parameter": {
    declarations: parameters(
      parameter("P0", "x"),
      times(60, (n) => parameter(`P${n + 1}`, `\${$P${n} + $P${n}}`)),
    ),
    cars: { Ego: teleport(inLane(-1, 10, "$P60")) },
  },
  "selections that hold each other": {
    cars: EGO,
    selections: selection("A", "B", "Ego") + selection("B", "A", "B"),
    groups: group(
      ["A"],
      event("Go", when('<SpeedCondition value="1" rule="greaterThan"/>', { by: ["B"] }), speed(5)),
    ),
  },
  "selections that double": {
    cars: EGO,
    selections: selection("S0", "Ego") + times(60, (n) => selection(`S${n + 1}`, `S${n}`, `S${n}`)),
    groups: group(["S60"], event("Go", after(0), speed(5))),
  },
  "cars that start behind each other": {
    cars: { Ego: teleport(behind("Other")), Other: teleport(behind("Ego")) },
  },
  "cars that keep behind each other": { cars: PAIR, groups: mutually(keepBehind) },
  "cars that outdo each other's speed": { cars: PAIR, groups: mutually(faster) },
  "events that start each other": {
    cars: EGO,
    events:
      event("A", [after(0), hasEnded("B")], speed(5), { count: 1e9 }) +
      event("B", hasEnded("A"), speed(9), { count: 1e9 }),
  },
  "a route that lies on itself": { cars: { Ego: teleport(onRoute("R")) }, entries: route("R", onRoute("R")) },
  "a route and a trajectory that lie on each other": {
    cars: { Ego: teleport(onPath("T")) },
    entries: route("R", onPath("T")) + path("T", onRoute("R")),
  },
  "trajectories that multiply": {
    cars: { Ego: teleport(onPath("T7")) },
    entries: path("T0", inLane(-1, 10)) + times(7, (n) => path(`T${n + 1}`, onPath(`T${n}`), 4)),
  },
};

function projectOf({ entries = "", ...sketch }) {
  const texts = textsOfSketch({ end: 3, ...sketch });
  const locations = ["Route", "Trajectory"].map((kind) =>
    within(`${kind}Catalog`, '<Directory path="paths"/>'),
  );
  return openTexts({
    ...texts,
    "Scenario.xosc": texts["Scenario.xosc"].replace(
      "<CatalogLocations/>",
      within("CatalogLocations", locations.join("")),
    ),
    "paths/Paths.xosc": `<OpenSCENARIO><FileHeader revMajor="1" revMinor="3"/><Catalog name="Paths">${entries}</Catalog></OpenSCENARIO>`,
  });
}

test.each(Object.entries(KNOTS))("%s", (_, knot) => {
  const project = projectOf(knot);
  expect(faultsOf(project, "openpass")).toEqual([]);
  expect(faultsOf(project, "1.0")).toEqual([]);
});

test("a category called like a property of every object is merely unknown", () => {
  const texts = textsOfSketch({ cars: EGO, end: 1 });
  const scenario = texts["Scenario.xosc"].replace('vehicleCategory="car"', 'vehicleCategory="constructor"');
  expect(faultsOf(openTexts({ ...texts, "Scenario.xosc": scenario }), "openpass")).toEqual([]);
});
