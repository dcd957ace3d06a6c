import { nest, type Tag } from "../../xml/tag";
import { textOf } from "../../xml/text";
import { isElement, type XmlElement } from "../../xml/tree";
import type { Action } from "../model/action";
import type { Dialect } from "../model/part";
import { ElementReader } from "../read/elementReader";
import type { ActionKind } from "./actions/actionKind";
import { lateralDistance, longitudinalDistance } from "./actions/distance";
import { INERT_KINDS } from "./actions/inert";
import { laneChange, laneOffset } from "./actions/lateral";
import { addEntity, deleteEntity, visibility } from "./actions/presence";
import { acquirePosition, assignRoute, followTrajectory, teleport } from "./actions/routing";
import { speed, speedProfile } from "./actions/speed";
import { synchronize } from "./actions/synchronize";
import { trailer } from "./actions/trailer";
import {
  changeParameter,
  changeVariable,
  COMPONENT_STATE,
  componentState,
  customCommand,
  signalState,
} from "./actions/values";
import { isOffered, kindOf, readUnlessBroken, summarizeWith, unknown } from "./kind";
import type { Format } from "./quantity";
import type { Situation } from "./situation";

/** In the order of the menus. */
const ACTION_KINDS: readonly ActionKind[] = [
  laneChange,
  laneOffset,
  lateralDistance,
  speed,
  speedProfile,
  longitudinalDistance,
  synchronize,
  followTrajectory,
  acquirePosition,
  assignRoute,
  teleport,
  deleteEntity,
  addEntity,
  visibility,
  trailer,
  changeParameter,
  changeVariable,
  signalState,
  customCommand,
  ...INERT_KINDS,
];

/** Elements that only sort actions. `Private` and `Routing` are the openPASS guide's spelling. */
const WRAPPERS = new Set([
  "Action",
  "Private",
  "Routing",
  ...ACTION_KINDS.flatMap(({ within }) => within.split("/")),
]);

/** The element that names the kind, inside an `<Action>`, `<PrivateAction>` or the like. */
export function actionElementIn(wrapper: XmlElement): XmlElement {
  const inner = WRAPPERS.has(wrapper.name) ? wrapper.children.find(isElement) : undefined;
  return inner ? actionElementIn(inner) : wrapper;
}

export function actionKindOf(element: XmlElement, { target }: Dialect): ActionKind | undefined {
  const kind = kindOf(ACTION_KINDS, element);
  const switches = kind === customCommand && textOf(element).trim().split(" ")[0] === COMPONENT_STATE;
  return switches && target === "openpass" ? componentState : kind;
}

export function actionKindsFor(dialect: Dialect, place: "event" | "init" = "event"): ActionKind[] {
  if (dialect.target === "standard") return ACTION_KINDS.filter((kind) => isOffered(kind, dialect));
  return place === "init"
    ? ACTION_KINDS.filter((kind) => kind.openpassInitOnly === true || kind === speed)
    : [...ACTION_KINDS.filter((kind) => kind.openpass), componentState];
}

/** A new `<PrivateAction>`, `<GlobalAction>` or `<UserDefinedAction>`. */
export function newAction(kind: ActionKind, situation: Situation): Tag {
  return nest(kind.within, kind.create(situation));
}

export function readAction(wrapper: ElementReader): Action {
  const action = new ElementReader(actionElementIn(wrapper.element), wrapper.context);
  const kind = kindOf(ACTION_KINDS, action.element);
  if (!kind) return unknown(action, "action");
  // An entity with one bad coordinate is still better shown than lost.
  const showsAnyway = kind === teleport || INERT_KINDS.includes(kind);
  return showsAnyway ? kind.read(action) : readUnlessBroken(kind, action);
}

/** "lane −2 in 3 s". */
export function summarizeAction(action: Action, format: Format): string {
  return summarizeWith(ACTION_KINDS, action, format);
}
