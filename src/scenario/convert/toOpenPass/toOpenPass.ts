import { withAttributes } from "../../../xml/edit";
import { nest, tag, type Tag } from "../../../xml/tag";
import { child, children, type XmlDocument } from "../../../xml/tree";
import { valueTypeOf } from "../../parameters/literals";
import { SCHEMA_VERSION_PARAMETER } from "../../read/dialect";
import { endTime, trigger } from "../../tags/conditions";
import { parameterDeclaration } from "../../tags/storyboard";
import { emptied, Patch, withElements, wrapped } from "../rewrite";
import type { Source, Translation } from "../translation";
import { withContentAsComments } from "../versions/rewordings";
import { translateInit } from "./init";
import { translateStories } from "./stories";

/** What the project around the scenario provides. */
interface OpenPassFrame {
  readonly schemaVersion: string;
  /** The children of `<CatalogLocations>`. */
  readonly catalogs: readonly Tag[];
  /** The file that holds a profile for each entity, under the entity's name. */
  readonly profiles: string;
}

/**
 * Says in openPASS's terms what a standard scenario does, which must be without catalog references and
 * expressions. What moves an entity and has no such terms stays as it is, for the checks to point out.
 */
export function toOpenPass(source: Source, frame: OpenPassFrame): XmlDocument {
  const translation = { ...source, patch: new Patch() };
  translateDeclarations(frame, translation);
  translateEntities(frame, translation);
  translateInit(translation);
  translateStories(translation);
  translateStop(translation);
  return translation.patch.applyTo(source.document);
}

function translateDeclarations(
  frame: OpenPassFrame,
  { document, scenario, patch, report }: Translation,
): void {
  for (const { node, name, type, constraintGroups } of scenario.parameters) {
    patch.set(node, { name, parameterType: valueTypeOf(type).replace("boolean", "string") });
    patch.on(node, emptied);
    if (constraintGroups.length > 0) report.lost(node, "openPASS has no constraints on parameters.");
  }
  for (const { node } of scenario.variables) report.lost(node, "openPASS has no variables.");
  report.changed(scenario.node, `${SCHEMA_VERSION_PARAMETER} now marks the file for openPASS.`);
  const header = child(document.root, "FileHeader");
  if (header)
    patch.on(header.id, (element) => withAttributes(withContentAsComments(element), { revMinor: 0 }));

  const marker = parameterDeclaration(SCHEMA_VERSION_PARAMETER, "string", frame.schemaVersion);
  patch.on(scenario.node, (root) => {
    const parameters = child(root, "ParameterDeclarations") ?? wrapped("ParameterDeclarations");
    return withElements(root, [
      ...children(root, "FileHeader"),
      withElements(parameters, [marker, ...children(parameters)]),
      nest("CatalogLocations", frame.catalogs),
      ...children(root).filter(({ name }) => ["RoadNetwork", "Entities", "Storyboard"].includes(name)),
    ]);
  });
}

function translateEntities({ profiles }: OpenPassFrame, { scenario, patch, report }: Translation): void {
  for (const { node, name, controllers, model } of scenario.entities) {
    patch.on(node, (element) =>
      withElements(element, [tag("CatalogReference", { catalogName: profiles, entryName: name })]),
    );
    report.changed(node, "Each entity now names a profile of its own, with a model of its size.");
    if (controllers.length > 0)
      report.lost(node, "openPASS has no controllers. Its profiles hold a driver instead.");
    if (model.type === "object")
      report.changed(node, `${name} is now a parked vehicle, since openPASS has no other objects.`);
    if (model.box.centerY !== 0) report.lost(node, `openPASS centres ${name}'s box sideways.`);
  }
}

function translateStop({ scenario, preview, patch, report }: Translation): void {
  const { node, stopTrigger } = scenario.storyboard;
  const [only, another] = stopTrigger?.groups.flatMap(({ conditions }) => conditions) ?? [];
  if (only?.test.kind === "time" && only.test.rule.startsWith("greater") && only.delay === 0 && !another) {
    patch.set(only.node, { name: only.name || "End", delay: 0, conditionEdge: "rising" });
    patch.set(only.test.node, { rule: "greaterThan" });
    return;
  }
  report.changed(
    stopTrigger?.node ?? node,
    `openPASS stops only at a time, so the run now ends at ${preview.duration} s, as the preview does.`,
  );
  if (stopTrigger) patch.remove(stopTrigger.node);
  patch.append(node, trigger("StopTrigger", [endTime(preview.duration)]));
}
