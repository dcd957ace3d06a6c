import type { ScenarioSources } from "../../../scenario/read/sources";
import { type Tag, tag } from "../../../xml/tag";
import type { Problem } from "../../problem";
import { likelyMeant } from "../../suggest";
import { problemsOf } from "../grammar/applyRule";
import {
  double,
  doubles,
  flag,
  holding,
  integer,
  many,
  one,
  oneOf,
  optional,
  type Rule,
  type Slot,
  text,
  type ValueRule,
  WHOLE_NUMBER,
} from "../grammar/rule";
import type { Scope } from "../grammar/scope";
import type { Visit } from "../grammar/visit";
import { addFix, removeFix, setTextFix } from "../../fixes";
import { keyed, SCENARIO_SPAWNER, textAt } from "../../../scenario/profiles/profileCatalog";
import { valueTag } from "../../../scenario/profiles/profileTags";
import { SYSTEMS } from "./systems";

// Resolving the project finds the parts that these files lack. Here are the values of those that they have.

const NO_SCOPE: Scope = {};

const KEYED_VALUES: readonly Slot[] = [
  many("Bool", { attributes: { Value: flag({ need: "optional" }) } }),
  many("Int", { attributes: { Value: integer({ need: "optional" }) } }),
  many("Double", { attributes: { Value: double({ need: "optional" }) } }),
];

const OBSERVER_VALUES = Object.entries({
  Bool: flag(),
  Int: integer(),
  Double: double(),
  String: text(),
  StringVector: text(),
}).map(([name, Value]) => many(name, { attributes: { Key: text(), Value } }));

const OBSERVATION: Rule = {
  children: [
    one("Library", library("Observation_Log", "Observation_LogAgent", "Observation_EntityRepository")),
    one("Parameters", holding(...OBSERVER_VALUES)),
  ],
  also: checkLog,
};

const SPAWNER: Rule = {
  children: [
    optional("Library", library(SCENARIO_SPAWNER, "SpawnerPreRunCommon", "SpawnerRuntimeCommon")),
    optional("Type", { text: oneOf(["PreRun", "Runtime"]) }),
    optional("Priority", WHOLE_NUMBER),
  ],
  also(visit) {
    if (textAt(visit.element, "Library") !== SCENARIO_SPAWNER) return;
    const [type, profile] = [visit.child("Type"), visit.child("Profile")];
    if (type && textAt(type.element) === "Runtime") {
      type.error(
        "value-unsupported",
        "openPASS would spawn all entities again in every step, and never finish. Use PreRun.",
        { fixes: [setTextFix("Use PreRun", type.element.id, "PreRun")] },
      );
    }
    if (!profile) return;
    visit.error(
      "spawner-profile-unknown",
      `${SCENARIO_SPAWNER} takes no profile, so openPASS stops. Remove it.`,
      {
        fixes: [removeFix("Remove the profile", profile.element.id)],
      },
    );
  },
};

const CONFIGURATION: Rule = {
  remembered: true,
  children: [
    optional(
      "Experiment",
      holding(
        optional("ExperimentID", WHOLE_NUMBER),
        optional("NumberOfInvocations", { text: integer({ range: "positive", fallback: 1 }) }),
        optional("RandomSeed", { text: double() }),
        one(
          "Libraries",
          holding(one("WorldLibrary", { text: oneOf(["World_OSI"]) }, worldLibrary())),
          tag("Libraries", {}, worldLibrary()),
        ),
      ),
    ),
    optional(
      "Environment",
      holding(
        drawn("TimeOfDay", text()),
        drawn("VisibilityDistance", integer()),
        drawn("Friction", double()),
        drawn("Weather", text()),
      ),
    ),
    optional("Observations", holding(many("Observation", OBSERVATION))),
    optional("Spawners", holding(many("Spawner", SPAWNER))),
  ],
};

const SENSOR: Rule = holding(
  optional("Position", {
    attributes: { Name: text(), ...doubles("Longitudinal", "Lateral", "Height", "Pitch", "Yaw", "Roll") },
  }),
  optional("Profile", { attributes: { Type: text(), Name: text() } }),
);

const PROFILES: Rule = {
  remembered: true,
  children: [
    optional(
      "AgentProfiles",
      holding(many("AgentProfile", holding(optional("System", holding(optional("Id", WHOLE_NUMBER)))))),
    ),
    optional(
      "VehicleProfiles",
      holding(
        many(
          "VehicleProfile",
          holding(
            optional("Model", { attributes: { Name: text() } }),
            optional(
              "Components",
              holding(
                many(
                  "Component",
                  holding(
                    optional(
                      "Profiles",
                      holding(many("Profile", { attributes: { Probability: double({ need: "optional" }) } })),
                    ),
                  ),
                ),
              ),
            ),
            optional("Sensors", holding(many("Sensor", SENSOR))),
          ),
        ),
      ),
    ),
    many("ProfileGroup", holding(many("Profile", holding(...KEYED_VALUES)))),
  ],
};

export function configurationProblems({ simulationConfig, profiles, systems }: ScenarioSources): Problem[] {
  return [
    ...(simulationConfig ? problemsOf(simulationConfig.root, CONFIGURATION, NO_SCOPE) : []),
    ...(profiles ? problemsOf(profiles.root, PROFILES, NO_SCOPE) : []),
    ...[...(systems?.values() ?? [])].flatMap(({ root }) => problemsOf(root, SYSTEMS, NO_SCOPE)),
  ];
}

function worldLibrary(): Tag {
  return tag("WorldLibrary", {}, "World_OSI");
}

/** Anyone may build further libraries, so a strange name is no certain error. */
function library(...stock: readonly string[]): Rule {
  return {
    also(visit) {
      const name = textAt(visit.element);
      if (stock.includes(name)) return;
      const meant = likelyMeant(name, stock);
      visit.warning(
        "library-unknown",
        `Stock openPASS has no library "${name}", and stops unless you have installed it.`,
        {
          fixes: [meant !== undefined && setTextFix(`Use ${meant}`, visit.element.id, meant)],
        },
      );
    },
  };
}

function drawn(name: string, Value: ValueRule): Slot {
  return optional(`${name}s`, holding(many(name, { attributes: { Value } })));
}

function checkLog(observation: Visit): void {
  const key = "LoggingCyclicsToCsv";
  const parameters = observation.child("Parameters");
  if (!parameters || textAt(observation.element, "Library") !== "Observation_Log") return;
  checkLoggingGroups(parameters);
  if (keyed(parameters.element, key)?.name === "Bool") return;
  parameters.error(
    "profile-key-missing",
    `The log has no true-or-false value ${key}, so openPASS stops. Add it.`,
    {
      fixes: [addFix(`Add ${key}`, parameters.element.id, valueTag(key, false))],
    },
  );
}

function checkLoggingGroups(parameters: Visit): void {
  const groups = keyed(parameters.element, "LoggingGroups");
  for (const group of groups?.attributes.Value?.split(",") ?? []) {
    const key = `LoggingGroup_${group.trim()}`;
    if (!groups || group === "" || keyed(parameters.element, key)) continue;
    parameters
      .at(groups)
      .error(
        "profile-key-missing",
        `The log has no list of columns ${key}, so openPASS crashes. Add it, or leave the group out.`,
        { attribute: "Value" },
      );
  }
}
