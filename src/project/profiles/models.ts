import { addAt, addChild, ensurePath } from "../../scenario/edits/children";
import { entriesOf, findEntry } from "../../scenario/read/catalogs";
import { newDocument } from "../../xml/build";
import { setAttributes } from "../../xml/edit";
import { tag, type Tag } from "../../xml/tag";
import { child, children } from "../../xml/tree";
import { PEDESTRIANS, VEHICLES } from "../builtIn/models";
import { catalogTag, pedestrianTags, powertrainProperties, vehicleTags, WALKING } from "../builtIn/modelTags";
import { COMMON_FILES } from "../builtIn/standIns";
import { directoryOf, joinPath } from "../files/paths";
import { editFile, editFileOf, editScenario, type Project, withFile } from "../project";
import { pathOfRole, resolveProject } from "../resolve";

const MODEL_ELEMENTS = ["Vehicle", "Pedestrian"];

/** The models of the project's catalogs, and then the built-in ones that can be added to them. */
export function modelNames(project: Project): string[] {
  const entries = resolveProject(project).sources.catalogs.flatMap(entriesOf);
  const own = entries
    .filter(({ name }) => MODEL_ELEMENTS.includes(name))
    .flatMap(({ attributes }) => attributes.name ?? []);
  return [...new Set([...own, ...Object.keys(VEHICLES), ...Object.keys(PEDESTRIANS)])];
}

/** Sees to it that the catalogs have this model, in a form that openPASS's driver can move. */
export function withDrivableModel(project: Project, name: string): Project {
  const entry = findEntry(resolveProject(project).sources.catalogs, name, MODEL_ELEMENTS);
  if (!entry) {
    const builtIn = [...vehicleTags(), ...pedestrianTags({ canWalk: true })].find(
      (model) => model.attributes.name === name,
    );
    return builtIn ? addModel(project, builtIn) : project;
  }
  if (entry.name === "Vehicle") return project;

  const present = new Set(children(child(entry, "Properties")).map(({ attributes }) => attributes.name));
  const mass = Number(entry.attributes.mass) || PEDESTRIANS.pedestrian_adult.mass;
  const lacking = Object.entries(powertrainProperties(WALKING, mass)).filter(
    ([property]) => !present.has(property),
  );
  return editFileOf(project, entry.id, (catalog) =>
    lacking.reduce((edited, [property, value]) => {
      const list = ensurePath(edited, entry.id, "Properties");
      return addChild(list.document, list.node, tag("Property", { name: property, value })).document;
    }, catalog),
  );
}

function addModel(project: Project, model: Tag): Project {
  const role = model.name === "Vehicle" ? "VehicleCatalog" : "PedestrianCatalog";
  const resolved = resolveProject(project);
  const path = pathOfRole(resolved, role);
  if (path) return editFile(project, path, (catalog) => addAt(catalog, ["Catalog"], model).document);
  // The user's own catalog may yet be supplied; a new one must not take its place.
  if (resolved.missing.some((file) => file.role === role)) return project;

  // Under Common's name, it would hide Common's catalog from the user's other scenarios.
  const name = `Own${role === "VehicleCatalog" ? COMMON_FILES.vehicles : COMMON_FILES.pedestrians}`;
  const document = newDocument(catalogTag(role, `${model.name} models`, model));
  const extended = withFile(project, joinPath(directoryOf(project.scenarioPath), name), {
    kind: "xml",
    document,
  });
  return editScenario(extended, (scenario) => {
    const directory = ensurePath(scenario, scenario.root.id, "CatalogLocations", role, "Directory");
    return setAttributes(directory.document, directory.node, { path: name });
  });
}
