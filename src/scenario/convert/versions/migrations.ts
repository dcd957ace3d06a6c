import { toRadians } from "../../../geometry/angle";
import { withAttributes } from "../../../xml/edit";
import { child, children, isElement, type XmlElement, type XmlNode } from "../../../xml/tree";
import { sourceOf } from "../../../xml/write";
import type { Version } from "../../model/part";
import type { ElementReader } from "../../read/elementReader";
import { entityRef } from "../../tags/conditions";
import type { Report } from "../report";
import {
  appended,
  emptied,
  mapChildren,
  renamed,
  withElements,
  withRenamedAttribute,
  wrapped,
} from "../rewrite";

export interface Migration {
  readonly from: Version;
  readonly to: Version;
  readonly report: Report;
}

/** Says the same thing in another version's words. */
interface Rewording {
  /** Names of schema types. */
  readonly types: RegExp;
  readonly applies: (to: Version, from: Version) => boolean;
  readonly message: string;
  readonly rewrite: (element: XmlElement, reader: ElementReader, migration: Migration) => XmlElement;
}

const since = (version: Version) => (to: Version) => to >= version;
const before = (version: Version) => (to: Version) => to < version;

/** Beyond the allowance with which conditions compare. */
const NUDGE = 1e-5;
const MEASURING = /^(TimeHeadway|TimeToCollision|Distance)Condition$/;

/** A rewording for each direction, from the version that brought a new word. */
function newWord(
  version: Version,
  types: RegExp,
  attribute: string,
  old: string,
  current: string,
): Rewording[] {
  const swap = (from: string, to: string): Pick<Rewording, "types" | "message" | "rewrite"> => ({
    types,
    message: `${attribute}="${from}" is now "${to}".`,
    rewrite: (element) =>
      element.attributes[attribute] === from ? withAttributes(element, { [attribute]: to }) : element,
  });
  return [
    { ...swap(old, current), applies: since(version) },
    { ...swap(current, old), applies: before(version) },
  ];
}

function newName(version: Version, type: string, old: string, current: string): Rewording[] {
  const swap = (from: string, to: string): Pick<Rewording, "types" | "message" | "rewrite"> => ({
    types: new RegExp(`^${type}$`),
    message: `"${from}" of <${type}> is now "${to}".`,
    rewrite: (element) => withRenamedAttribute(element, from, to),
  });
  return [
    { ...swap(old, current), applies: since(version) },
    { ...swap(current, old), applies: before(version) },
  ];
}

function newWrapper(
  version: Version,
  type: string,
  wrapper: string,
  contents: readonly string[],
): Rewording[] {
  const types = new RegExp(`^${type}$`);
  const unwrap = (inner: XmlElement): XmlElement =>
    (inner.name === wrapper && children(inner).find(({ name }) => contents.includes(name))) || inner;
  return [
    {
      types,
      applies: since(version),
      message: `<${contents[0]}> now stands in <${wrapper}>.`,
      rewrite: (element) =>
        mapChildren(element, (inner) => (contents.includes(inner.name) ? wrapped(wrapper, inner) : inner)),
    },
    {
      types,
      applies: before(version),
      message: `<${contents[0]}> no longer stands in <${wrapper}>.`,
      rewrite: (element) => mapChildren(element, unwrap),
    },
  ];
}

const REWORDINGS: readonly Rewording[] = [
  {
    types: /^FileHeader$/,
    applies: () => true,
    message: "The file header names the new version.",
    rewrite: (element, _, { to }) => withAttributes(element, { revMajor: 1, revMinor: to.slice(2) }),
  },
  {
    types: /^FileHeader$/,
    applies: before("1.1"),
    message: "The header's licence and properties are now comments, since version 1.0 has no place for them.",
    rewrite: withContentAsComments,
  },
  ...newWord("1.2", /^ParameterDeclaration$/, "parameterType", "integer", "int"),
  ...newWord("1.2", /^Event$/, "priority", "overwrite", "override"),
  ...newName("1.1", "Clothoid", "curvatureDot", "curvaturePrime"),
  ...newName("1.3", "Sun", "intensity", "illuminance"),
  ...newWrapper("1.1", "FollowTrajectoryAction", "TrajectoryRef", ["Trajectory", "CatalogReference"]),
  ...newWrapper("1.1", "PrivateAction", "ControllerAction", ["ActivateControllerAction"]),
  ...newWrapper("1.3", "AssignControllerAction", "ObjectController", ["Controller", "CatalogReference"]),
  {
    types: /^Orientation$/,
    applies: (to, from) => (to === "1.3") !== (from === "1.3"),
    message: "Orientations now state their type, since version 1.3 changed its default.",
    rewrite: (element, _, { from }) =>
      withAttributes(element, {
        type: element.attributes.type ?? (from === "1.3" ? "relative" : "absolute"),
      }),
  },
  {
    types: /^(ScenarioFile|GlobalAction|ByValueCondition)$/,
    applies: before("1.2"),
    message: "Variables are now parameters, since they came with version 1.2.",
    rewrite: withoutVariables,
  },
  {
    types: /Condition$/,
    applies: before("1.1"),
    message: 'Version 1.0 has no "or equal" rules, so their thresholds moved by 0.00001.',
    rewrite: withStrictRule,
  },
  {
    types: MEASURING,
    applies: before("1.1"),
    message: "Coordinate systems of distances are now said by alongRoute.",
    rewrite: withAlongRoute,
  },
  ...newWord("1.1", /Condition$/, "relativeDistanceType", "cartesianDistance", "euclidianDistance"),
  {
    types: /^RelativeLanePosition$/,
    applies: before("1.1"),
    message: "dsLane is now ds, which counts along the road's s whichever way the lane runs.",
    rewrite: (element) => withRenamedAttribute(element, "dsLane", "ds"),
  },
  {
    types: /^LongitudinalDistanceAction$/,
    applies: (to, from) => (to === "1.0") !== (from === "1.0"),
    message:
      "Which side a distance is kept on is said by its sign in version 1.0, and by displacement after it.",
    rewrite: withSide,
  },
  {
    types: /^SpeedProfileAction$/,
    applies: since("1.2"),
    message: "A speed profile names its entity as the new version does.",
    rewrite: withProfileEntity,
  },
  {
    types: /^GeoPosition$/,
    applies: before("1.2"),
    message: "Geographic positions are now in radians.",
    rewrite: inRadians,
  },
];

const byType = new Map<string, Rewording[]>();

/** The element as `migration.to` says it. What that version cannot say is left for the caller to remove. */
export function migrate(reader: ElementReader, type: string, migration: Migration): XmlElement {
  const rewordings = byType.get(type) ?? REWORDINGS.filter(({ types }) => types.test(type));
  byType.set(type, rewordings);
  return rewordings.reduce((element, { applies, message, rewrite }) => {
    const reworded = applies(migration.to, migration.from) ? rewrite(element, reader, migration) : element;
    if (reworded !== element) migration.report.changed(element.id, message);
    return reworded;
  }, reader.element);
}

/** Whether a catalog entry can be converted only where it is used: with its assignments, or to nothing. */
export function needsItsUser(entry: XmlElement, to: Version): boolean {
  const source = sourceOf(entry);
  if (to === "1.0" && /\$\{|OrEqual|TrajectoryPosition/.test(source)) return true;
  return to < "1.3" && /ClothoidSpline|AppearanceAction|TrailerAction/.test(source);
}

/** A licence must stay with its file. */
export function withContentAsComments(header: XmlElement): XmlElement {
  if (children(header).length === 0) return header;
  const asComment = (node: XmlNode): XmlNode =>
    isElement(node)
      ? { type: "remark", source: `<!-- ${sourceOf(node).replace(/-(?=-)/g, "- ")} -->` }
      : node;
  return emptied({ ...header, children: header.children.map(asComment) });
}

function withoutVariables(element: XmlElement): XmlElement {
  const variables = child(element, "VariableDeclarations");
  const asParameter = (inner: XmlElement): XmlElement => {
    if (!/^Variable(Declaration|Action|Condition)$/.test(inner.name)) return inner;
    const typed = withRenamedAttribute(inner, "variableType", "parameterType");
    return renamed(
      withRenamedAttribute(typed, "variableRef", "parameterRef"),
      inner.name.replace("Variable", "Parameter"),
    );
  };
  if (!variables) return mapChildren(element, asParameter);
  const parameters = child(element, "ParameterDeclarations");
  const merged = appended(
    parameters ?? wrapped("ParameterDeclarations"),
    ...children(variables).map(asParameter),
  );
  return mapChildren(element, (inner) =>
    inner === (parameters ?? variables) ? merged : inner === variables ? [] : inner,
  );
}

function withStrictRule(element: XmlElement, reader: ElementReader): XmlElement {
  const rule = reader.optionalText("rule");
  const value = rule?.endsWith("OrEqual") ? reader.optionalNumber("value") : undefined;
  if (value === undefined) return element;
  const strict =
    rule === "greaterOrEqual"
      ? { rule: "greaterThan", value: value - NUDGE }
      : { rule: "lessThan", value: value + NUDGE };
  return withAttributes(element, strict);
}

/** Version 1.0 cannot measure sideways, so a lateral distance keeps its attributes, and loses them with a report. */
function withAlongRoute(element: XmlElement, reader: ElementReader): XmlElement {
  if (reader.optionalText("relativeDistanceType") === "lateral") return element;
  const isOnRoad = reader.text("coordinateSystem", "entity") !== "entity";
  const alongRoute = element.attributes.alongRoute ?? isOnRoad;
  return withAttributes(element, {
    alongRoute,
    coordinateSystem: undefined,
    relativeDistanceType: undefined,
  });
}

function withSide(element: XmlElement, reader: ElementReader, { to }: Migration): XmlElement {
  const attribute = reader.has("distance") ? "distance" : "timeGap";
  const value = reader.number(attribute, 0);
  if (to !== "1.0") {
    return value < 0
      ? withAttributes(element, { [attribute]: -value, displacement: "leadingReferencedEntity" })
      : element;
  }
  const displacement = reader.optionalText("displacement");
  if (displacement === "any") return element;
  const leads = displacement === "leadingReferencedEntity";
  return withAttributes(element, {
    displacement: undefined,
    ...(leads && { [attribute]: -Math.abs(value) }),
  });
}

function withProfileEntity(element: XmlElement, _: ElementReader, { to }: Migration): XmlElement {
  const name = element.attributes.entityRef ?? child(element, "EntityRef")?.attributes.entityRef;
  if (name === undefined || (to === "1.3") === (element.attributes.entityRef !== undefined)) return element;
  if (to !== "1.3") return appended(withAttributes(element, { entityRef: undefined }), entityRef(name));
  const others = children(element).filter((inner) => inner.name !== "EntityRef");
  return withElements(withAttributes(element, { entityRef: name }), others);
}

function inRadians(element: XmlElement, reader: ElementReader): XmlElement {
  return ["latitude", "longitude"].reduce(
    (converted, name) => {
      const degrees = reader.optionalNumber(`${name}Deg`);
      return degrees === undefined
        ? converted
        : withAttributes(converted, { [name]: toRadians(degrees), [`${name}Deg`]: undefined });
    },
    withRenamedAttribute(element, "altitude", "height"),
  );
}
