import { fileNameOf } from "../../../project/files/paths";
import { documentAt, type Project } from "../../../project/project";
import type { Entity } from "../../../scenario/model/entity";
import { CAR_FOLLOWING_DRIVER } from "../../../scenario/profiles/driver";
import {
  componentsOf,
  FOLLOWER,
  keyed,
  profilesOfType,
  textAt,
  vehicleProfiles,
} from "../../../scenario/profiles/profileCatalog";
import { valueTag } from "../../../scenario/profiles/profileTags";
import { descendants, type XmlElement } from "../../../xml/tree";
import { addFix, setFix } from "../../fixes";
import { error, type Problem } from "../../problem";
import { likelyMeant } from "../../suggest";
import type { Subject } from "../../target";

const BLUEPRINT = "systemConfigBlueprint.xml";

/** A driver's keys that name components: the stock ones, and what openPASS looks for without the key. */
const DRIVER_MODULES = [
  { key: "Type", stock: CAR_FOLLOWING_DRIVER, implied: undefined },
  { key: "AlgorithmLateralModule", stock: "Algorithm_LateralAfdm", implied: "AlgorithmLateralDriver" },
  {
    key: "AlgorithmLongitudinalModule",
    stock: "Algorithm_LongitudinalAfdm",
    implied: "AlgorithmLongitudinalDriver",
  },
];
const STOCK_COMPONENTS = [...DRIVER_MODULES.map(({ stock }) => stock), FOLLOWER, "AEB"];

/** A dynamic profile can use only those components that the system blueprint wires up. */
export function componentProblems({ project, resolved }: Subject, spawned: readonly Entity[]): Problem[] {
  const { profiles } = resolved.sources;
  if (!profiles) return [];
  const drawn = new Set(
    spawned
      .flatMap(({ profile }) => [...(profile?.drivers ?? []), ...(profile?.vehicles ?? [])])
      .map(({ value }) => value.node),
  );
  const isDrawn = ({ id }: XmlElement): boolean => drawn.has(id);
  const known = componentsIn(project);
  return [
    ...profilesOfType(profiles, "Driver")
      .filter(isDrawn)
      .flatMap((driver) => driverProblems(driver, known)),
    ...vehicleProfiles(profiles)
      .filter(isDrawn)
      .flatMap(componentsOf)
      .flatMap((component) => unknown(component, "Type", known)),
  ];
}

function componentsIn(project: Project): readonly string[] {
  const own = documentAt(
    project,
    [...project.files.keys()].find((path) => fileNameOf(path) === BLUEPRINT) ?? "",
  );
  return own
    ? descendants(own.root, "component").map((component) => textAt(component, "id"))
    : STOCK_COMPONENTS;
}

function driverProblems(driver: XmlElement, known: readonly string[]): Problem[] {
  return DRIVER_MODULES.flatMap(({ key, stock, implied }) => {
    const entry = keyed(driver, key);
    if (entry) return unknown(entry, "Value", known, stock);
    if (!implied || known.includes(implied)) return [];
    return error(
      driver.id,
      "profile-key-missing",
      `The driver has no ${key}, so openPASS stops. Set it to ${stock}.`,
      {
        fixes: [addFix(`Add ${key}`, driver.id, valueTag(key, stock))],
      },
    );
  });
}

function unknown(
  { id, attributes }: XmlElement,
  attribute: string,
  known: readonly string[],
  stock?: string,
): Problem[] {
  const name = attributes[attribute];
  if (name === undefined || known.includes(name)) return [];
  const meant = likelyMeant(name, known) ?? stock;
  const message = `${BLUEPRINT} has no component "${name}", so openPASS stops. Correct the name, or add a blueprint that has it.`;
  return [
    error(id, "component-unknown", message, {
      attribute,
      fixes: [meant !== undefined && setFix(`Use ${meant}`, id, { [attribute]: meant })],
    }),
  ];
}
