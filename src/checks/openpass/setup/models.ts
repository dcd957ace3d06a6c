import type { XmlDocument } from "../../../xml/tree";
import { removeFix } from "../../fixes";
import { error, info, type Problem } from "../../problem";
import { problemsOf } from "../grammar/applyRule";
import {
  double,
  doubles,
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
import { checkIgnoredNumber } from "../scenario/ignored";
import { DECLARATIONS, parametersOf } from "../scenario/parameters";

const POSITIVE = double({ range: "positive" });
const ZERO = double({ range: "zero", fallback: 0 });
const AXLE = doubles("maxSteering", "wheelDiameter", "trackWidth", "positionX", "positionZ");
const CATEGORIES = ["car", "van", "truck", "bus", "motorbike", "bicycle"];
const NO_SCOPE: Scope = {};

const CENTER: Rule = {
  attributes: { x: double(), y: double({ fallback: 0 }), z: double() },
  also: (visit) => checkIgnoredNumber(visit, "y", 0, "the box is always centred sideways."),
};

const PROPERTY_LIST = optional(
  "Properties",
  holding(
    many("Property", {
      attributes: {
        name: text({ parameters: "none" }),
        value: double({ parameters: "none", crashes: true }),
      },
    }),
  ),
);

// openPASS's own pedestrian catalog has a second list, so that alone is no cause for alarm.
const PROPERTIES: Slot = {
  ...PROPERTY_LIST,
  surplus: ({ id }) =>
    info(
      id,
      "element-ignored",
      "openPASS reads only a model's first list of properties, and ignores this one.",
    ),
};

const VEHICLE: Rule = {
  remembered: true,
  enter: ({ element }) => ({ parameters: parametersOf(element) }),
  attributes: { name: text(), vehicleCategory: oneOf(CATEGORIES, { crashes: true }) },
  children: [
    optional("ParameterDeclarations", DECLARATIONS),
    box({ width: POSITIVE, length: POSITIVE, height: POSITIVE }),
    one("Performance", {
      attributes: { maxSpeed: POSITIVE, ...doubles("maxAcceleration", "maxDeceleration") },
    }),
    one(
      "Axles",
      holding(
        one("FrontAxle", { attributes: AXLE }),
        one("RearAxle", { attributes: { ...AXLE, maxSteering: ZERO, positionX: ZERO } }),
      ),
    ),
    PROPERTIES,
  ],
};

const PEDESTRIAN: Rule = {
  remembered: true,
  // openPASS reads no parameters here, so any `$Name` is undeclared.
  enter: () => ({ parameters: { declared: new Map() } }),
  attributes: { name: text(), pedestrianCategory: oneOf(["pedestrian"]) },
  children: [box(doubles("width", "length", "height")), PROPERTIES],
};

interface ModelCatalogs {
  readonly vehicles?: XmlDocument;
  readonly pedestrians?: XmlDocument;
}

/** openPASS reads every model, also those that no entity uses. */
export function modelProblems({ vehicles, pedestrians }: ModelCatalogs): Problem[] {
  const read = (catalog: XmlDocument | undefined, name: string, rule: Rule): readonly Problem[] =>
    catalog ? problemsOf(catalog.root, holding(one("Catalog", holding(many(name, rule)))), NO_SCOPE) : [];
  return [
    ...read(vehicles, "Vehicle", VEHICLE),
    ...read(pedestrians, "Pedestrian", PEDESTRIAN),
    ...repeatedNames([...entriesOf(vehicles, "Vehicle"), ...entriesOf(pedestrians, "Pedestrian")]),
  ];
}

function box(dimensions: Rule["attributes"]): Slot {
  return one("BoundingBox", holding(one("Center", CENTER), one("Dimensions", { attributes: dimensions })));
}

function entriesOf(catalog: XmlDocument | undefined, name: string): Visit[] {
  return (catalog && new Visit(catalog.root, NO_SCOPE).child("Catalog")?.children(name)) ?? [];
}

function repeatedNames(models: readonly Visit[]): Problem[] {
  const seen = new Set<string>();
  return models.flatMap(({ element: { id, attributes } }) => {
    const { name } = attributes;
    if (name === undefined || (!seen.has(name) && seen.add(name))) return [];
    const message = `There are two models called "${name}", so openPASS refuses to start. Rename or remove one.`;
    return error(id, "model-duplicate", message, {
      attribute: "name",
      fixes: [removeFix("Remove this one", id)],
    });
  });
}
