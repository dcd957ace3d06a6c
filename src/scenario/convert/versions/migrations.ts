import { withAttributes } from "../../../xml/edit";
import { children, type XmlElement } from "../../../xml/tree";
import { sourceOf } from "../../../xml/write";
import type { Version } from "../../model/part";
import type { ElementReader } from "../../read/elementReader";
import type { Report } from "../report";
import { mapChildren, withRenamedAttribute, wrapped } from "../rewrite";
import {
  inRadians,
  withAlongRoute,
  withContentAsComments,
  withoutVariables,
  withProfileEntity,
  withSide,
  withStrictRule,
} from "./rewordings";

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
  readonly rewrite: (element: XmlElement, reader: ElementReader, to: Version) => XmlElement;
}

const since = (version: Version) => (to: Version) => to >= version;
const before = (version: Version) => (to: Version) => to < version;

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
    rewrite: (element, _, to) => withAttributes(element, { revMajor: 1, revMinor: to.slice(2) }),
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
    rewrite: (element, _, to) =>
      withAttributes(element, {
        type: element.attributes.type ?? (to === "1.3" ? "absolute" : "relative"),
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
    const reworded = applies(migration.to, migration.from) ? rewrite(element, reader, migration.to) : element;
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
