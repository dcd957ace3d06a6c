import { crossroads } from "../../road/templates/intersections";
import { bend, countryRoad, motorway } from "../../road/templates/singleRoads";
import type { RoadSettings, RoadTemplate } from "../../road/templates/template";
import { newDocument } from "../../xml/build";
import { projectFromPlan } from "../plan";
import type { Project } from "../project";
import { cutIn } from "./cutIn";
import { EXAMPLE_DATE, type Story } from "./example";
import {
  brakingLead,
  cutOut,
  junctionTurn,
  neverFires,
  overtaking,
  pedestrianCrossing,
} from "./openPassStories";
import { emergencyStop, passAndReturn, timedCrossing } from "./standardStories";
import { EXAMPLE_TITLES, type ExampleId } from "./titles";

const GENTLE_BEND = { lanes: 3, length: 50, radius: 500 };
const SHORT = { length: 1000 };

const EXAMPLES: Readonly<Record<ExampleId, readonly [() => Story, RoadTemplate, Partial<RoadSettings>?]>> = {
  cutIn: [cutIn, bend, GENTLE_BEND],
  cutOut: [cutOut, motorway, SHORT],
  brakingLead: [brakingLead, motorway, SHORT],
  overtaking: [overtaking, countryRoad, { length: 1600 }],
  pedestrianCrossing: [pedestrianCrossing, crossroads],
  junctionTurn: [junctionTurn, crossroads],
  passAndReturn: [passAndReturn, motorway, SHORT],
  emergencyStop: [emergencyStop, motorway, SHORT],
  timedCrossing: [timedCrossing, crossroads],
  neverFires: [neverFires, bend, GENTLE_BEND],
};

export function exampleProject(id: ExampleId): Project {
  const [story, template, settings] = EXAMPLES[id];
  const road = { path: `${template.label}.xodr`, bytes: template.write(settings) };
  return projectFromPlan(
    { ...story(), name: EXAMPLE_TITLES[id].name, date: EXAMPLE_DATE, road },
    newDocument,
  );
}
