import { withOwnConfig } from "../../../project/bundle";
import { withStrictFiles } from "../../../project/files/strictForm";
import { findNode } from "../../../project/project";
import type { Finding } from "../../../scenario/model/part";
import { leadingNumber } from "../../../scenario/parameters/literals";
import {
  agentProfiles,
  CONFIG_SCHEMA_VERSION,
  namesOf,
  PROFILES_SCHEMA_VERSION,
  textAt,
} from "../../../scenario/profiles/profileCatalog";
import { setAttributes } from "../../../xml/edit";
import { child, children, type XmlElement } from "../../../xml/tree";
import { fileFixes } from "../../findings";
import { editFix, removeFix, setFix, setTextFix } from "../../fixes";
import type { Fix } from "../../problem";
import { replacementsFor } from "../../suggest";
import type { Subject } from "../../target";

/** Fixes for what resolving the project found in its profiles, its configuration and its paths. */
export function findingFixes(finding: Finding, { project, resolved: { sources } }: Subject): Fix[] {
  const found = findNode(project, finding.node);
  if (!found) return [];
  const { id, name, attributes } = found.element;
  switch (finding.code) {
    case "profile-unknown": {
      const names = sources.profiles ? namesOf(agentProfiles(sources.profiles)) : [];
      return replacementsFor(attributes.entryName ?? "", names).map((entryName) =>
        setFix(`Use ${entryName}`, id, { entryName }),
      );
    }
    case "model-unknown": {
      const models = sources.catalogs.filter(({ role }) => role !== "TrajectoryCatalog");
      return modelFixes(
        found.element,
        models.flatMap((catalog) => children(child(catalog.document.root, "Catalog"))),
      );
    }
    case "profile-probabilities":
      return scaleFixes(children(found.element));
    case "profile-schema-version": {
      const SchemaVersion = name === "Profiles" ? PROFILES_SCHEMA_VERSION : CONFIG_SCHEMA_VERSION;
      return [setFix(`Set it to ${SchemaVersion}`, id, { SchemaVersion })];
    }
    case "late-declaration":
    case "namespace-prefix":
      return [{ label: "Write plain XML", apply: withStrictFiles }];
    case "profile-name-repeated":
      return [removeFix("Remove this one", id)];
    case "spawner-profile-unknown": {
      const label = "Run without background traffic";
      return [
        project.files.get(found.path)?.standIn ? { label, apply: withOwnConfig } : removeFix(label, id),
      ];
    }
    default:
      return fileFixes(finding);
  }
}

function modelFixes(place: XmlElement, models: readonly XmlElement[]): Fix[] {
  if (!place.name.endsWith("Model")) return [];
  // Most pedestrians lack what a driver needs.
  const usable = models.filter(({ name }) => name === "Vehicle" || place.name === "VehicleModel");
  const names = usable.flatMap(({ attributes }) => attributes.name ?? []);
  const meant = replacementsFor(place.attributes.Name ?? textAt(place), names);
  return (meant.length > 0 ? meant : names.slice(0, 1)).map((Name) =>
    place.name === "Model"
      ? setFix(`Use ${Name}`, place.id, { Name })
      : setTextFix(`Use ${Name}`, place.id, Name),
  );
}

function scaleFixes(choices: readonly XmlElement[]): Fix[] {
  const shareOf = ({ attributes }: XmlElement): number =>
    leadingNumber(attributes.Probability?.replace(",", ".") ?? "") ?? 0;
  const sum = choices.reduce((total, choice) => total + shareOf(choice), 0);
  const scaled = (choice: XmlElement): number => (sum > 0 ? shareOf(choice) / sum : 1 / choices.length);
  return [
    editFix("Scale them to 1", (xml) =>
      choices.reduce(
        (edited, choice) => setAttributes(edited, choice.id, { Probability: scaled(choice) }),
        xml,
      ),
    ),
  ];
}
