import { parseXml } from "../../xml/parse";
import type { XmlDocument } from "../../xml/tree";
import type { CatalogRole, CatalogSource } from "./sources";

// Small scenario texts for tests.

export const OPENPASS = parameter("OP_OSC_SchemaVersion", "string", "0.4.0");

export function parameter(name: string, type: string, value: string, content = ""): string {
  return `<ParameterDeclaration name="${name}" parameterType="${type}" value="${value}">${content}</ParameterDeclaration>`;
}

export function declarations(...parameters: readonly string[]): string {
  return `<ParameterDeclarations>${parameters.join("")}</ParameterDeclarations>`;
}

export function timeEvent(name: string, value: string, action = ""): string {
  const test = `<ByValueCondition><SimulationTimeCondition value="${value}" rule="greaterThan"/></ByValueCondition>`;
  const trigger = `<StartTrigger><ConditionGroup><Condition name="c">${test}</Condition></ConditionGroup></StartTrigger>`;
  return `<Event name="${name}">${action && `<Action name="a">${action}</Action>`}${trigger}</Event>`;
}

interface Parts {
  readonly parameters?: readonly string[];
  readonly entities?: string;
  readonly init?: string;
  /** What the one maneuver group holds. */
  readonly group?: string;
  readonly storyParameters?: readonly string[];
}

export function scenarioWith({
  parameters = [],
  entities = "",
  init = "",
  group = "",
  storyParameters = [],
}: Parts): XmlDocument {
  const text = `<OpenSCENARIO><FileHeader revMajor="1" revMinor="2"/>${declarations(...parameters)}
    <Entities>${entities}</Entities>
    <Storyboard><Init><Actions>${init}</Actions></Init>
      <Story name="s">${declarations(...storyParameters)}<Act name="a"><ManeuverGroup name="g">${group}</ManeuverGroup></Act></Story>
    </Storyboard></OpenSCENARIO>`;
  return parseXml(text, "test.xosc");
}

export function catalog(role: CatalogRole, path: string, entries: string): CatalogSource {
  return {
    role,
    path,
    document: parseXml(`<OpenSCENARIO><Catalog name="Inner">${entries}</Catalog></OpenSCENARIO>`, path),
  };
}

export function reference(
  catalogName: string,
  entry: string,
  values: Readonly<Record<string, string>> = {},
): string {
  const assignments = Object.entries(values).map(
    ([name, value]) => `<ParameterAssignment parameterRef="${name}" value="${value}"/>`,
  );
  return `<CatalogReference catalogName="${catalogName}" entryName="${entry}"><ParameterAssignments>${assignments.join("")}</ParameterAssignments></CatalogReference>`;
}
