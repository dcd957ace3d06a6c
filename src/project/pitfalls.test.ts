import { expect, test } from "vitest";
import { addEvent } from "../scenario/edits/events";
import { newAction } from "../scenario/kinds/actions";
import { customCommand } from "../scenario/kinds/actions/values";
import { situationOf } from "../scenario/kinds/situationOf";
import { eventsOf } from "../scenario/model/storyboard";
import { afterTime } from "../scenario/tags/conditions";
import { lanePosition } from "../scenario/tags/positions";
import { setText } from "../xml/edit";
import { child, children, descendants } from "../xml/tree";
import { selfContained } from "./bundle";
import { addEntityOfCategory } from "./entities";
import { editScenario, scenarioDocument } from "./project";
import { resolveProject } from "./resolve";
import {
  findingsOf,
  openTexts,
  ROAD,
  SCENARIO,
  scenarioUsing,
  textsOf,
  textsOfExample,
  VEHICLES,
} from "./testing";

// Faults that users have reported against other tools. Those of paths and encodings are in
// open.test.ts and realFiles.test.ts.

const declare = (name, value) =>
  `<ParameterDeclaration name="${name}" parameterType="double" value="${value}"/>`;
const PLACE = lanePosition({ road: "1", lane: -1, s: 5 });

test("a file with an expression opens, and one whose expression fails can still be edited", () => {
  const files = textsOfExample("passAndReturn");
  const withSpeed = (speed) =>
    openTexts({ ...files, [SCENARIO]: files[SCENARIO].replace('value="$Speed"', () => `value="${speed}"`) });
  const { actions } = resolveProject(withSpeed("${$Speed / 3.6}")).scenario.storyboard.init;
  expect(actions[1].action.target.value).toBeCloseTo(27.778 / 3.6, 5);

  const { project } = addEntityOfCategory(withSpeed("${$Speed / }"), "bus", PLACE);
  expect(findingsOf(project)).toEqual(["error invalid-expression"]);
  expect(resolveProject(project).scenario.entities.at(-1).name).toBe("Bus");
});

test("a catalog maneuver has its own parameters, and is assigned values from the scenario's", () => {
  const maneuvers = `<OpenSCENARIO><Catalog name="Maneuvers"><Maneuver name="Brake">
    <ParameterDeclarations>${declare("Rate", 3)}${declare("Speed", 1)}</ParameterDeclarations>
    <Event name="Brake" priority="parallel"><Action name="Brake"><PrivateAction><LongitudinalAction><SpeedAction>
      <SpeedActionDynamics dynamicsShape="linear" dynamicsDimension="rate" value="$Rate"/>
      <SpeedActionTarget><AbsoluteTargetSpeed value="$Speed"/></SpeedActionTarget>
    </SpeedAction></LongitudinalAction></PrivateAction></Action></Event>
  </Maneuver></Catalog></OpenSCENARIO>`;
  const story = `<Story name="S"><Act name="A"><ManeuverGroup name="G" maximumExecutionCount="1">
    <Actors selectTriggeringEntities="false"/>
    <CatalogReference catalogName="Maneuvers" entryName="Brake">
      <ParameterAssignments><ParameterAssignment parameterRef="Speed" value="\${$Speed / 2}"/></ParameterAssignments>
    </CatalogReference></ManeuverGroup></Act></Story>`;
  const scenario = scenarioUsing({ parameters: declare("Speed", 30) + declare("Rate", 9) })
    .replace("</CatalogLocations>", '<ManeuverCatalog><Directory path="moves"/></ManeuverCatalog>$&')
    .replace("<StopTrigger/>", () => story);
  const project = openTexts({
    [SCENARIO]: scenario,
    "road.xodr": ROAD,
    "catalogs/Vehicles.xosc": VEHICLES,
    "moves/Maneuvers.xosc": maneuvers,
  });

  for (const form of [project, selfContained(project)]) {
    const [{ event }] = eventsOf(resolveProject(form).scenario.storyboard);
    expect(event.actions[0].action).toMatchObject({ dynamics: { value: 3 }, target: { value: 15 } });
  }
});

test("a command is exported as text, and new elements come in the schema's order", () => {
  const bare = "<OpenSCENARIO><FileHeader/><Storyboard><StopTrigger/></Storyboard></OpenSCENARIO>";
  const { project } = addEntityOfCategory(openTexts({ [SCENARIO]: bare }), "car", PLACE);
  const action = newAction(customCommand, situationOf(resolveProject(project).scenario, "Ego"));
  const exported = selfContained(
    editScenario(project, (scenario) => {
      const { document } = addEvent(scenario, "Ego", { name: "Honk", conditions: [afterTime(1)], action });
      return setText(document, descendants(document.root, "CustomCommandAction")[0].id, 'honk "a&b;" <now>');
    }),
  );

  expect(textsOf(exported)[SCENARIO]).toMatch(/<CustomCommandAction type="\w+">honk "a&amp;b;" &lt;now&gt;</);
  const { root } = scenarioDocument(exported);
  const namesIn = (element) => children(element).map(({ name }) => name);
  expect(namesIn(root)).toEqual(["FileHeader", "Entities", "Storyboard"]);
  expect(namesIn(child(root, "Storyboard"))).toEqual(["Init", "Story", "StopTrigger"]);
  expect(namesIn(descendants(root, "Act")[0])).toEqual(["ManeuverGroup", "StartTrigger"]);
});
