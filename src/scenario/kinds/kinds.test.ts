import fc from "fast-check";
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { checkProject, runOptionsFor } from "../../checks/check";
import { projectFromPlan } from "../../project/plan";
import { editScenario, scenarioDocument } from "../../project/project";
import { resolveProject } from "../../project/resolve";
import { readRoadNetwork } from "../../road/read/readRoadNetwork";
import { onRamp } from "../../road/templates/onRamp";
import { simulate } from "../../sim/simulate";
import { newDocument } from "../../xml/build";
import { removeElement, setAttributes } from "../../xml/edit";
import { pathTo } from "../../xml/find";
import { nest, tag } from "../../xml/tag";
import { descendants } from "../../xml/tree";
import { printXml } from "../../xml/write";
import { addAt, addChild } from "../edits/children";
import { INIT_ACTIONS, initBlocksOf } from "../edits/entities";
import { addEvent } from "../edits/events";
import { addParameter, addVariable } from "../edits/parameters";
import { eventsOf } from "../model/storyboard";
import { VERSIONS } from "../read/dialect";
import { ElementReader } from "../read/elementReader";
import { readScenario, rootReader } from "../read/readScenario";
import { NO_SOURCES } from "../read/sources";
import { typeAt } from "../schema/schema";
import { afterTime } from "../tags/conditions";
import { lanePosition } from "../tags/positions";
import { actionKindOf, actionKindsFor, newAction } from "./actions";
import {
  conditionKindOf,
  conditionKindsFor,
  newCondition,
  summarizeCondition,
  summarizeEvent,
} from "./conditions";
import { present } from "./field";
import { positionKindOf, positionKindsFor } from "./positions";
import { shapeFields } from "./shapeFields";
import { situationOf } from "./situationOf";
import { FORMATS } from "./units";

const bytes = onRamp.write();
const network = readRoadNetwork(bytes, "Motorway.xodr");
const [road] = network.roads.keys();
const format = FORMATS["km/h"];
const DIALECTS = [
  { target: "openpass", version: "1.0" },
  ...VERSIONS.map((version) => ({ target: "standard", version })),
];
const IDLE = nest("UserDefinedAction", tag("CustomCommandAction", { type: "command" }, "NoOperation"));

function twoCars(dialect) {
  const actors = [
    { name: "Ego", model: "car_bmw_3", position: lanePosition({ road, lane: -2, s: 20 }), speed: 25 },
    { name: "Car", model: "car_mini_cooper", position: lanePosition({ road, lane: -1, s: 70 }), speed: 20 },
  ];
  const plan = {
    name: "Test",
    description: "",
    date: "2026-01-01T00:00:00",
    dialect,
    road: { path: "Motorway.xodr", bytes },
    actors,
    endTime: 8,
  };
  return editScenario(projectFromPlan(plan, newDocument), (document) => {
    const declared = addParameter(document, "Count", "double", 0).document;
    const withVariable =
      dialect.version >= "1.2" ? addVariable(declared, "Score", "double", 0).document : declared;
    return addEvent(withVariable, "Ego", { name: "First", conditions: [afterTime(0)], action: IDLE })
      .document;
  });
}

/** One project for each kind, and for each variant and list item that its form offers. */
function everyDefault(dialect) {
  const base = twoCars(dialect);
  const situation = situationOf(resolveProject(base).scenario, "Car", network);
  const adding = (label, add) => [label, editScenario(base, (document) => add(document).document)];
  const event = (label, action, condition = afterTime(0)) =>
    adding(label, (document) => addEvent(document, "Car", { name: "New", conditions: [condition], action }));
  const zone = (position) => ({
    label: "Zone",
    byEntity: true,
    create: () =>
      tag("ReachPositionCondition", { tolerance: 5 }, nest("Position", position.create(situation))),
  });
  const plain = [
    ...actionKindsFor(dialect).map((kind) => event(kind.label, newAction(kind, situation))),
    ...conditionKindsFor(dialect).map((kind) => event(kind.label, IDLE, newCondition(kind, situation))),
    ...positionKindsFor(dialect, "zone").map((kind) =>
      event(kind.label, IDLE, newCondition(zone(kind), situation)),
    ),
    ...actionKindsFor(dialect, "init").map((kind) =>
      adding(`${kind.label} in Init`, (document) =>
        kind.within.startsWith("Private")
          ? addChild(document, initBlocksOf(document, "Car")[0].id, newAction(kind, situation))
          : addAt(document, INIT_ACTIONS, newAction(kind, situation)),
      ),
    ),
  ];
  return [
    ...plain,
    ...plain
      .filter(([label]) => !label.endsWith("Init"))
      .flatMap(([label, project]) => variantsOf(label, project, situation)),
  ];
}

function formsIn(project) {
  const document = scenarioDocument(project);
  const { context } = rootReader(document);
  return descendants(descendants(document.root, "Event").at(-1)).flatMap((element) => {
    const kind =
      actionKindOf(element, context.dialect) ?? conditionKindOf(element) ?? positionKindOf(element);
    const reader = new ElementReader(element, context);
    const shape = element.name === "Trajectory" ? shapeFields(reader) : [];
    return present(kind?.fields(reader) ?? shape).map((field) => ({
      field,
      reader,
      path: pathTo(document, element.id),
    }));
  });
}

function variantsOf(label, project, situation, seen = new Set()) {
  return formsIn(project).flatMap(({ field, reader }) => {
    const holder = field.at ? reader.child(...field.at.split("/")) : reader;
    const rival = holder
      ?.children()
      .find(({ name }) => field.variants?.some(({ element }) => element === name));
    return (field.variants ?? []).flatMap(({ element, create }) => {
      if (element === rival?.name || seen.has(element)) return [];
      seen.add(element);
      const edited = editScenario(
        project,
        (document) =>
          addChild(rival ? removeElement(document, rival.node) : document, holder.node, create(situation))
            .document,
      );
      return [[`${label}: ${element}`, edited], ...variantsOf(label, edited, situation, seen)];
    });
  });
}

const SCHEMAS = "../shared/corpus/schemas/OpenSCENARIOv";
const hasSchemas = existsSync(`${SCHEMAS}1.0.xsd`) && spawnSync("xmllint", ["--version"]).status === 0;

describe.each(DIALECTS)("the defaults for $target $version", (dialect) => {
  const defaults = everyDefault(dialect);

  it("are read, summarized and run without an error", () => {
    const faults = defaults.flatMap(([label, project]) => {
      const resolved = resolveProject(project);
      const run = simulate(resolved.scenario, network, { ...runOptionsFor(dialect.target), until: 1 });
      const summary = summarizeEvent(eventsOf(resolved.scenario.storyboard).at(-1).event, format);
      const errors = checkProject({ project, resolved, network, run }).filter(
        ({ severity }) => severity === "error",
      );
      return [
        ...errors.map(({ message }) => message),
        ...(/undefined|NaN|cannot be read/.test(summary) ? [summary] : []),
      ].map((fault) => `${label}: ${fault}`);
    });
    expect(faults).toEqual([]);
  });

  it("have forms that name only attributes of the schema", () => {
    const strays = defaults.flatMap(([label, project]) =>
      formsIn(project)
        .filter(({ field }) => field.control === "attribute")
        .filter(({ field, path }) => {
          const below = (field.at?.split("/") ?? []).map((name) => ({ name }));
          return !VERSIONS.some((version) =>
            typeAt([...path, ...below], version)?.attributes.some(({ name }) => name === field.attribute),
          );
        })
        .map(({ field }) => `${label}: ${field.attribute}`),
    );
    expect(strays).toEqual([]);
  });

  it.skipIf(!hasSchemas)("are valid against the XSD", () => {
    const folder = mkdtempSync(join(tmpdir(), "lanecraft-kinds-"));
    const files = defaults.map(([label, project], index) => {
      const file = join(folder, `${index} ${label.replace(/\W/g, " ")}.xosc`);
      writeFileSync(file, printXml(scenarioDocument(project)));
      return file;
    });
    const schema = `${SCHEMAS}${dialect.version === "1.1" ? "1.1.1" : dialect.version}.xsd`;
    const { stderr } = spawnSync("xmllint", ["--noout", "--schema", schema, ...files], { encoding: "utf8" });
    rmSync(folder, { recursive: true });
    expect(stderr.trim().split("\n")).toEqual(files.map((file) => `${file} validates`));
  });
});

it("reads, summarizes and describes whatever is left of a damaged file", () => {
  const projects = everyDefault(DIALECTS.at(-1)).map(([, project]) => project);
  const damage = fc.record({
    at: fc.nat(),
    attribute: fc.nat(),
    text: fc.constantFrom(null, undefined, "", "x", "$None", "${1/0}", "1e999", "constructor"),
  });
  const check = (project, damages) => {
    const damaged = editScenario(project, (whole) =>
      damages.reduce((document, { at, attribute, text }) => {
        const elements = descendants(descendants(document.root, "Event").at(-1));
        const element = elements[at % elements.length];
        const names = Object.keys(element?.attributes ?? {});
        if (!element) return document;
        return text === null || names.length === 0
          ? removeElement(document, element.id)
          : setAttributes(document, element.id, { [names[attribute % names.length]]: text });
      }, whole),
    );
    const { event } = eventsOf(readScenario(scenarioDocument(damaged), NO_SOURCES).scenario.storyboard).at(
      -1,
    );
    expect(summarizeEvent(event, format)).not.toMatch(/undefined|NaN|Infinity/);
    expect(formsIn(damaged).every(({ field }) => field.label !== "")).toBe(true);
  };
  fc.assert(fc.property(fc.constantFrom(...projects), fc.array(damage, { maxLength: 4 }), check), {
    seed: 1,
    numRuns: 300,
  });
});

it("starts a headway at the entity behind, and a lane change towards the other's lane", () => {
  const dialect = DIALECTS[0];
  const base = twoCars(dialect);
  const situation = situationOf(resolveProject(base).scenario, "Car", network);
  const headway = conditionKindsFor(dialect).find(({ label }) => label === "Time headway");
  const plan = {
    name: "Cut in",
    conditions: [newCondition(headway, situation)],
    action: newAction(actionKindsFor(dialect)[0], situation),
  };
  const { scenario } = resolveProject(
    editScenario(base, (document) => addEvent(document, "Car", plan).document),
  );
  const { event } = eventsOf(scenario.storyboard).at(-1);
  expect(summarizeEvent(event, format)).toBe("headway < 1.5 s → lane −2 in 3 s");
  expect(event.startTrigger.groups[0].conditions[0]).toMatchObject({
    triggering: { names: ["Ego"] },
    test: { entity: "Car" },
  });
});

it("writes speeds in the user's unit", () => {
  expect(Object.values(FORMATS).map((own) => own(27.778, "speed"))).toEqual([
    "100 km/h",
    "27.78 m/s",
    "62.1 mph",
  ]);
  expect(format(-Math.PI / 2, "angle")).toBe("−90°");
});

it.each([
  [-1, "none", "at once"],
  [-1, "rising", "time > −1 s"],
  [0, "none", "time > 0 s"],
])("sums up a time above %d s with the edge %s as %s", (value, edge, summary) => {
  const test = { kind: "time", rule: "greaterThan", value };
  expect(summarizeCondition({ test, edge, delay: 0 }, format)).toBe(summary);
});
