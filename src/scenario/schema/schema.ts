import { child, type XmlElement } from "../../xml/tree";
import type { Version } from "../model/part";
import { VERSIONS } from "../read/dialect";
import { memberIn, splitTable, type Member, type Occurrence } from "./notation";
import { ACTIONS } from "./table/actions";
import { CONDITIONS } from "./table/conditions";
import { ENTITIES } from "./table/entities";
import { ENUMERATIONS } from "./table/enumerations";
import { FILES } from "./table/files";
import { POSITIONS } from "./table/positions";

const PRIMITIVES = [
  "Double",
  "Int",
  "UnsignedInt",
  "UnsignedShort",
  "Boolean",
  "String",
  "DateTime",
] as const;

export interface AttributeType extends Pick<Occurrence, "deprecated" | "disputed"> {
  readonly name: string;
  /** An enumeration is a `String` with `values`. */
  readonly type: (typeof PRIMITIVES)[number];
  readonly required: boolean;
  readonly values?: readonly Pick<Member, "name" | "deprecated">[];
}

export interface ChildType extends Occurrence {
  readonly name: string;
  /** For `elementType`. */
  readonly type: string;
  /** The children of which only one may occur, this one among them. Its `minimum` then holds for them jointly. */
  readonly alternatives?: readonly string[];
}

/** What an element may hold in one version of OpenSCENARIO. */
export interface ElementType {
  readonly name: string;
  readonly attributes: readonly AttributeType[];
  readonly children: readonly ChildType[];
  readonly isOrdered: boolean;
  readonly hasText: boolean;
}

const TYPES = splitTable(
  [FILES, ENTITIES, POSITIONS, CONDITIONS, ACTIONS].map((table) => table.trim()).join("\n"),
);
const VALUES = splitTable(ENUMERATIONS);
const built = new Map<string, ElementType>();

/** An unknown type holds nothing. */
export function elementType(name: string, version: Version): ElementType {
  const key = name + version;
  const type = built.get(key) ?? build(name, version);
  built.set(key, type);
  return type;
}

export function rootType(root: XmlElement, version: Version): ElementType {
  if (child(root, "Catalog")) return elementType("CatalogFile", version);
  return elementType(
    child(root, "ParameterValueDistribution") ? "DistributionFile" : "ScenarioFile",
    version,
  );
}

/** Also for a child that only other versions have, since a file may hold it all the same. */
export function childType(parent: ElementType, name: string, version: Version): ElementType | undefined {
  for (const other of [version, ...VERSIONS]) {
    const found = elementType(parent.name, other).children.find((entry) => entry.name === name);
    if (found) return elementType(found.type, version);
  }
  return undefined;
}

/** The type of the last element of a path from the root, as `pathTo` gives it. */
export function typeAt(path: readonly XmlElement[], version: Version): ElementType | undefined {
  const [root, ...inner] = path;
  return inner.reduce<ElementType | undefined>(
    // An element in a wrong place, as in the openPASS guide's examples, is most likely what its name says.
    (parent, { name }) =>
      (parent && childType(parent, name, version)) ??
      (TYPES.has(name) ? elementType(name, version) : undefined),
    root && rootType(root, version),
  );
}

/** The names of a type's children in all versions, in the schema's order. */
export function childOrder(type: string): string[] {
  const words = TYPES.get(type)?.filter(isChild) ?? [];
  return words.flatMap((word) => word.split("|")).map((word) => word.replace(/\W.*/, ""));
}

function isChild(word: string): boolean {
  return /^[A-Z]/.test(word);
}

function build(name: string, version: Version): ElementType {
  const words = TYPES.get(name) ?? [];
  const members = (list: readonly string[]): Member[] =>
    list.flatMap((word) => memberIn(word, version) ?? []);
  return {
    name,
    attributes: members(words.filter((word) => word.startsWith("@"))).map(
      ({ name, type = "Double", minimum, deprecated, disputed }) => {
        const values = VALUES.get(type);
        const primitive = PRIMITIVES.find((known) => known === type) ?? "String";
        return {
          name,
          type: primitive,
          required: minimum > 0,
          deprecated,
          disputed,
          values: values && members(values),
        };
      },
    ),
    children: words.filter(isChild).flatMap((word) => {
      const choice = members(word.split("|"));
      const alternatives = choice.length > 1 ? choice.map((member) => member.name) : undefined;
      return choice.map((member) => ({ ...member, type: member.type ?? member.name, alternatives }));
    }),
    isOrdered: !words.includes("any-order"),
    hasText: words.includes("#text"),
  };
}
