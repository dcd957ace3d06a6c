import { nest, tag, type Tag } from "../../xml/tag";
import type { Surroundings } from "../model/scenario";
import { CONFIG_SCHEMA_VERSION, SCENARIO_SPAWNER } from "./profileCatalog";
import { valueTag } from "./profileTags";
import { DEFAULT_SURROUNDINGS } from "./readSurroundings";

interface ConfigPlan {
  readonly scenarioFile: string;
  readonly profilesFile: string;
  readonly trafficRules?: string;
  readonly surroundings?: Surroundings;
}

/** The spawner profiles from which openPASS's own configuration fills the road. */
export const TRAFFIC_PROFILES = { PreRun: "DefaultPreRunCommon", Runtime: "DefaultRuntimeCommon" } as const;

const LOGGED_COLUMNS = {
  Trace: "XPosition,YPosition,YawAngle",
  Visualization: "VelocityEgo,AccelerationEgo,BrakeLight,IndicatorState,LightStatus",
  RoadPosition: "Road,Lane,PositionRoute,TCoordinate,AgentInFront",
};

/** A whole simulationConfig.xml, for one run. */
export function simulationConfigTag(plan: ConfigPlan): Tag {
  const { visibilityDistance, friction, hasBackgroundTraffic } = plan.surroundings ?? DEFAULT_SURROUNDINGS;
  const certain = (name: string, Value: string | number): Tag =>
    nest(`${name}s`, tag(name, { Value, Probability: 1 }));
  const traffic = hasBackgroundTraffic ? Object.entries(TRAFFIC_PROFILES) : [];
  return tag(
    "simulationConfig",
    { SchemaVersion: CONFIG_SCHEMA_VERSION },
    nest("ProfilesCatalog", plan.profilesFile),
    nest(
      "Experiment",
      nest("ExperimentID", "1"),
      nest("NumberOfInvocations", "1"),
      nest("RandomSeed", "1"),
      nest("Libraries/WorldLibrary", "World_OSI"),
    ),
    nest("Scenario/OpenScenarioFile", plan.scenarioFile),
    nest(
      "Environment",
      certain("TimeOfDay", 12),
      certain("VisibilityDistance", visibilityDistance),
      certain("Friction", friction),
      certain("Weather", "Clear"),
      nest("TrafficRules", plan.trafficRules ?? "Germany"),
    ),
    nest("Observations/Observation", nest("Library", "Observation_Log"), logParameters()),
    nest(
      "Spawners",
      spawnerTag(SCENARIO_SPAWNER, "PreRun"),
      traffic.map(([type, profile]) => spawnerTag(`Spawner${type}Common`, type, profile)),
    ),
  );
}

function logParameters(): Tag {
  const list = (Key: string, Value: string): Tag => tag("StringVector", { Key, Value });
  return nest(
    "Parameters",
    valueTag("OutputFilename", "simulationOutput.xml"),
    valueTag("LoggingCyclicsToCsv", false),
    Object.entries(LOGGED_COLUMNS).map(([group, columns]) => list(`LoggingGroup_${group}`, columns)),
    list("LoggingGroups", Object.keys(LOGGED_COLUMNS).join(",")),
  );
}

/** The scenario's entities are placed first, and have no spawner profile. */
function spawnerTag(library: string, type: string, profile?: string): Tag {
  const priority = nest("Priority", profile ? "0" : "1");
  return nest(
    "Spawner",
    nest("Library", library),
    nest("Type", type),
    priority,
    profile && nest("Profile", profile),
  );
}
