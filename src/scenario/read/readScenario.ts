import type { XmlDocument } from "../../xml/tree";
import type { Finding, TargetName } from "../model/part";
import type { Scenario } from "../model/scenario";
import { EMPTY_SCOPE } from "../parameters/scope";
import { readSurroundings } from "../profiles/readSurroundings";
import { declare, readVariables, type Overrides } from "./declarations";
import { dialectOf } from "./dialect";
import { ElementReader } from "./elementReader";
import { readEntities } from "./entities";
import { lookUpIn, NO_SOURCES, type ScenarioSources } from "./sources";
import { readStoryboard } from "./storyboard";

interface Reading {
  readonly scenario: Scenario;
  readonly findings: readonly Finding[];
}

/**
 * Never throws: what is broken becomes a finding, and the rest is read all the same. Parts whose elements
 * and inputs are unchanged since an earlier call are the same objects as then.
 */
export function readScenario(
  document: XmlDocument,
  sources: ScenarioSources,
  overrides?: Overrides,
  target?: TargetName,
): Reading {
  // A catalog entry that is used twice would otherwise report its faults twice.
  const findings = new Map<string, Finding>();
  const report = (finding: Finding): void => {
    findings.set(`${finding.node} ${finding.attribute} ${finding.message}`, finding);
  };
  const dialect = dialectOf(document, target);
  const outside = new ElementReader(document.root, {
    dialect,
    scope: EMPTY_SCOPE,
    lookUp: lookUpIn(sources),
    report,
  });
  const { declarations, reader: root } = declare(outside, overrides);
  const road = root.child("RoadNetwork", "LogicFile");
  const { simulationConfig } = sources;
  const scenario: Scenario = {
    node: root.node,
    ...dialect,
    description: root.child("FileHeader")?.element.attributes.description ?? "",
    parameters: declarations,
    variables: readVariables(root),
    road: road && { node: road.node, path: road.text("filepath") },
    ...readEntities(root.required("Entities")),
    storyboard: readStoryboard(root.required("Storyboard")),
    surroundings: simulationConfig && readSurroundings(simulationConfig),
  };
  return { scenario, findings: [...findings.values()] };
}

/** The root element with the file's parameters in scope, for looking up single values. It reports nothing. */
export function rootReader(document: XmlDocument, overrides?: Overrides, target?: TargetName): ElementReader {
  const dialect = dialectOf(document, target);
  const context = { dialect, scope: EMPTY_SCOPE, lookUp: lookUpIn(NO_SOURCES), report: () => undefined };
  return declare(new ElementReader(document.root, context), overrides).reader;
}
