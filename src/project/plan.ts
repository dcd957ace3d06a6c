import type { Dialect } from "../scenario/model/part";
import { simulationConfigTag } from "../scenario/profiles/configTags";
import {
  DEFAULT_DRIVER,
  type DriverValues,
  type FollowerSettings,
  HAND_BACK,
  wishThatHolds,
} from "../scenario/profiles/driver";
import { type ProfilePlan, profilesCatalogTag } from "../scenario/profiles/profileTags";
import { SCHEMA_VERSION_PARAMETER } from "../scenario/read/dialect";
import { speedAction, teleportAction } from "../scenario/tags/actions";
import { endTime, trigger } from "../scenario/tags/conditions";
import {
  act,
  idleStory,
  maneuver,
  maneuverGroup,
  parameterDeclaration,
  story,
} from "../scenario/tags/storyboard";
import { nest, tag, type Tag } from "../xml/tag";
import type { XmlDocument } from "../xml/tree";
import type { ModelName } from "./builtIn/models";
import { inlineModelTag, propertiesOf } from "./builtIn/modelTags";
import { COMMON_FILES, pedestrianCatalogTag, vehicleCatalogTag } from "./builtIn/standIns";
import { fileNameOf, safeFileName } from "./files/paths";
import type { Project, ProjectFile } from "./project";

export interface ActorPlan {
  readonly name: string;
  readonly model: ModelName;
  readonly position: Tag;
  /** In m/s, or the name of a parameter with its `$`. */
  readonly speed: number | `$${string}`;
  readonly route?: Tag;
  /** `<Event>`s. */
  readonly events?: readonly Tag[];
  /** For openPASS. The driver keeps the start speed, and takes over again after a maneuver, unless these say otherwise. */
  readonly driver?: Partial<DriverValues>;
  readonly follower?: FollowerSettings;
}

/** A whole project in brief, from which a new scenario or an example is written. */
export interface ScenarioPlan {
  readonly name: string;
  readonly description: string;
  readonly date: string;
  readonly dialect: Dialect;
  readonly road: { readonly path: string; readonly bytes: Uint8Array };
  readonly parameters?: Readonly<Record<string, number>>;
  readonly actors: readonly ActorPlan[];
  readonly endTime: number;
}

export const OPENPASS_SCHEMA_VERSION = "0.4.0";

export function projectFromPlan(plan: ScenarioPlan, write: (root: Tag) => XmlDocument): Project {
  const scenarioPath = `${safeFileName(plan.name.replace(/\.xosc$/i, ""))}.xosc`;
  const roots: Record<string, Tag> = { [scenarioPath]: scenarioTag(plan) };
  if (plan.dialect.target === "openpass") {
    roots[COMMON_FILES.vehicles] ??= vehicleCatalogTag();
    roots[COMMON_FILES.pedestrians] ??= pedestrianCatalogTag({ canWalk: true });
    roots[COMMON_FILES.profiles] = profilesCatalogTag(plan.actors.map((actor) => profileOf(actor, plan)));
    roots[COMMON_FILES.config] = simulationConfigTag({
      scenarioFile: scenarioPath,
      profilesFile: COMMON_FILES.profiles,
    });
  }
  const files = new Map<string, ProjectFile>();
  for (const [path, root] of Object.entries(roots)) files.set(path, { kind: "xml", document: write(root) });
  files.set(fileNameOf(plan.road.path), { kind: "bytes", bytes: plan.road.bytes });
  return { scenarioPath, files };
}

/** What goes inside `<ScenarioObject>`. An openPASS entity names a profile, and a standard one holds its model. */
export function definitionTag({ target, version }: Dialect, model: ModelName, profile: string): Tag {
  if (target === "standard") return inlineModelTag(model, version);
  return tag("CatalogReference", { catalogName: COMMON_FILES.profiles, entryName: profile });
}

function profileOf(
  { name, model, speed, driver, follower = HAND_BACK }: ActorPlan,
  { parameters }: ScenarioPlan,
): ProfilePlan {
  const startSpeed = typeof speed === "number" ? speed : (parameters?.[speed.slice(1)] ?? 0);
  const velocityWish = wishThatHolds(
    startSpeed,
    { properties: propertiesOf(model) },
    { ...DEFAULT_DRIVER, ...driver },
  );
  return { name, model, follower, driver: { velocityWish, ...driver } };
}

function scenarioTag(plan: ScenarioPlan): Tag {
  const { dialect, description, date, actors } = plan;
  const isOpenPass = dialect.target === "openpass";
  const [revMajor, revMinor] = dialect.version.split(".");
  return nest(
    "OpenSCENARIO",
    tag("FileHeader", { revMajor, revMinor, date, description, author: "Lanecraft" }),
    nest(
      "ParameterDeclarations",
      isOpenPass && parameterDeclaration(SCHEMA_VERSION_PARAMETER, "string", OPENPASS_SCHEMA_VERSION),
      Object.entries(plan.parameters ?? {}).map(([name, value]) =>
        parameterDeclaration(name, "double", value),
      ),
    ),
    nest("CatalogLocations", isOpenPass && openPassCatalogs()),
    nest("RoadNetwork", tag("LogicFile", { filepath: fileNameOf(plan.road.path) })),
    nest(
      "Entities",
      actors.map(({ name, model }) => tag("ScenarioObject", { name }, definitionTag(dialect, model, name))),
    ),
    nest(
      "Storyboard",
      nest("Init/Actions", actors.map(initTag)),
      storyTag(plan),
      trigger("StopTrigger", [endTime(plan.endTime)]),
    ),
  );
}

/** openPASS demands all three, even one without a file. */
export function openPassCatalogs(): Tag[] {
  const paths = {
    VehicleCatalog: COMMON_FILES.vehicles,
    PedestrianCatalog: COMMON_FILES.pedestrians,
    TrajectoryCatalog: "",
  };
  return Object.entries(paths).map(([role, path]) => nest(role, tag("Directory", { path })));
}

function initTag({ name, position, speed, route }: ActorPlan): Tag {
  return tag("Private", { entityRef: name }, teleportAction(position), speedAction(speed), route);
}

function storyTag({ name: title, actors }: ScenarioPlan): Tag {
  const groups = actors.flatMap(({ name, events }) =>
    events ? maneuverGroup(`${name}'s maneuvers`, [name], [maneuver(`${name}'s maneuver`, events)]) : [],
  );
  return groups.length === 0 ? idleStory() : story(title, [act("Act", groups)]);
}
