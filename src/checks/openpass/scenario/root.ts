import { type Tag, tag } from "../../../xml/tag";
import type { XmlElement } from "../../../xml/tree";
import type { Problem } from "../../problem";
import { problemsOf } from "../grammar/applyRule";
import {
  atLeastOne,
  double,
  holding,
  many,
  one,
  oneOf,
  optional,
  type Rule,
  type Slot,
  text,
} from "../grammar/rule";
import type { Scope } from "../grammar/scope";
import { Visit } from "../grammar/visit";
import { ENTITIES } from "./entities";
import { INIT } from "./init";
import { checkSchemaVersion, DECLARATIONS, parametersOf } from "./parameters";
import { STOP_TRIGGER } from "./stopTrigger";
import { STORY } from "./story";

const LIGHT_STATES = ["red", "yellow", "green", "red yellow", "yellow flashing", "off"];

const PHASE: Rule = {
  attributes: { name: text({ fallback: "Phase" }), duration: double() },
  children: [
    many("TrafficSignalState", { attributes: { trafficSignalId: text(), state: oneOf(LIGHT_STATES) } }),
  ],
};

const SIGNAL_CONTROLLER: Rule = {
  attributes: { name: text({ fallback: "Controller" }), delay: double({ need: "optional", fallback: 0 }) },
  children: [atLeastOne("Phase", PHASE)],
};

const ROAD_NETWORK = holding(
  one("LogicFile", { attributes: { filepath: text({ notEmpty: true }) } }),
  optional("TrafficSignals", holding(many("TrafficSignalController", SIGNAL_CONTROLLER))),
);

const CATALOGS = [
  catalog("VehicleCatalog", "VehicleModelsCatalog.xosc"),
  catalog("PedestrianCatalog", "PedestrianModelsCatalog.xosc"),
  catalog("TrajectoryCatalog", ""),
];

const ROOT: Rule = {
  children: [
    optional("ParameterDeclarations", DECLARATIONS),
    one(
      "CatalogLocations",
      holding(...CATALOGS),
      tag(
        "CatalogLocations",
        {},
        CATALOGS.map(({ fallback }) => fallback),
      ),
    ),
    one("RoadNetwork", ROAD_NETWORK),
    one("Entities", ENTITIES),
    one(
      "Storyboard",
      holding(one("Init", INIT, tag("Init", {}, tag("Actions"))), many("Story", STORY), STOP_TRIGGER),
    ),
  ],
  also: checkSchemaVersion,
};

/** What openPASS refuses, crashes on or passes over while it reads a scenario file. */
export function importProblems(root: XmlElement, trajectories?: XmlElement): readonly Problem[] {
  return problemsOf(root, ROOT, scopeOf(root, trajectories));
}

let latest: { readonly key: string; readonly scope: Scope } | undefined;

/** The very same scope for as long as its contents stay the same, so that remembered problems hold. */
function scopeOf(root: XmlElement, trajectories: XmlElement | undefined): Scope {
  const parameters = parametersOf(root);
  const objects = new Visit(root, { parameters }).child("Entities")?.children("ScenarioObject") ?? [];
  const names = objects.flatMap((object) => object.text("name") ?? []);
  const key = JSON.stringify([root.id, [...parameters.declared], names]);
  if (latest?.key !== key || latest.scope.trajectories !== trajectories) {
    latest = { key, scope: { parameters, entities: new Set(names), trajectories } };
  }
  return latest.scope;
}

function catalog(name: string, path: string): Slot {
  const directory: Tag = tag("Directory", { path });
  const rule = holding(one("Directory", { attributes: { path: text({ fallback: path }) } }, directory));
  return one(name, rule, tag(name, {}, directory));
}
