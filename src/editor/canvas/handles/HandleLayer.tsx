import type { ReactElement } from "react";
import type { Bounds } from "../../../geometry/bounds";
import { boxReach } from "../../../geometry/box";
import type { Vector } from "../../../geometry/vector";
import { unitOf } from "../../../scenario/kinds/units";
import type { EditorState } from "../../store/store";
import {
  type DrawnEntity,
  drawnEntities,
  focusedNames,
  hoverIdOf,
  isRunCurrent,
} from "../entities/drawnEntities";
import { boxAt, uncover, visibleBox } from "../entities/paintBody";

import { boundsAround } from "../paint/labelLayout";
import type { LabelMark, Mark } from "../paint/marks";
import { PaintedLayer } from "../paint/PaintedLayer";
import { type PaintedLabel, paintLabels } from "../paint/paintLabels";
import { liesOnRoad, paintMarks } from "../paint/paintMarks";
import type { Pen } from "../paint/pen";
import { paintScaleBar } from "../paint/scaleBar";
import { type Camera, isInView, toScreen, type WorldPoint } from "../view/camera";
import { viewElement } from "../view/element";
import { isFramed } from "../view/framing";
import { isGliding } from "../view/moveCamera";
import { hoverIdOfHandle, isHandle } from "./handle";
import { overlayOf } from "./overlay";

/** With more entities in view, only those that are selected or pointed at are named. */
const CROWD = 20;
const TOOLBAR: Bounds = { minX: 0, minY: 0, maxX: 480, maxY: 76 };
const DOT_SIZE = { x: 6, y: 6 };

let lastLabels: readonly PaintedLabel[] = [];

export function HandleLayer(): ReactElement {
  return <PaintedLayer inputsOf={inputsOf} paint={paint} />;
}

function inputsOf(state: EditorState): unknown[] {
  const { camera, resolved, network, run, time, selection, hovered, sketch, tool } = state;
  return [
    camera,
    resolved,
    network,
    run,
    time,
    selection,
    hovered,
    sketch,
    tool,
    state.dark,
    state.speedUnit,
    state.showLabels,
  ];
}

function paint(pen: Pen, state: EditorState): void {
  // While a route or path is drawn, handles would only be in the way.
  const isDrawing = state.tool === "route" || state.tool === "path";
  const overlay = overlayOf(state).filter((mark) => !isDrawing || mark.kind === "line");
  const marks = [...overlay.map((mark) => highlighted(state, mark)), ...state.sketch];
  const visible = drawnEntities(state).filter(({ pose }) => isInView(pen.camera, pose, -40));
  const beneath = marks.filter(liesOnRoad);
  paintMarks(pen, beneath);
  if (beneath.length > 0 && visible.length <= CROWD)
    visible.forEach(({ looks, pose }) => uncover(pen, looks, pose));
  paintMarks(
    pen,
    marks.filter((mark) => !liesOnRoad(mark)),
  );
  lastLabels = paintLabels(
    pen,
    labelsOf(state, visible, marks),
    obstaclesOf(state, visible, marks),
    lastLabels,
  );
  paintScaleBar(pen);
  publish(state, overlay);
}

/** The most needed first, since those get the best spots. */
function labelsOf(state: EditorState, visible: readonly DrawnEntity[], marks: readonly Mark[]): LabelMark[] {
  const focused = focusedNames(state);
  const isOfInterest = (drawn: DrawnEntity): boolean =>
    focused.has(drawn.entity.name) || state.hovered === hoverIdOf(drawn);
  const others =
    state.showLabels && visible.length <= CROWD ? visible.filter((drawn) => !isOfInterest(drawn)) : [];
  const notes = marks.filter((mark) => mark.kind === "label");
  return [
    ...notes.filter(({ tone }) => tone === "measure"),
    ...[...visible.filter(isOfInterest).slice(0, CROWD), ...others].map((drawn) => nameLabel(state, drawn)),
    ...notes.filter(({ tone }) => tone !== "measure" && state.showLabels),
  ];
}

function obstaclesOf(
  { camera }: EditorState,
  visible: readonly DrawnEntity[],
  marks: readonly Mark[],
): Bounds[] {
  const bodies = visible.map((drawn) => extentOf(drawn, camera));
  const dots = marks.flatMap((mark) => (mark.kind === "dot" ? { at: mark.at, clearance: DOT_SIZE } : []));
  return [
    TOOLBAR,
    ...[...bodies, ...dots].map(({ at, clearance }) => boundsAround(toScreen(camera, at), clearance)),
  ];
}

/** The middle of an entity, and half its size on screen. */
function extentOf({ pose, looks }: DrawnEntity, { scale }: Camera): { at: WorldPoint; clearance: Vector } {
  const box = visibleBox(pose, looks.box, scale);
  return {
    at: box,
    clearance: { x: boxReach(box, 0) * scale + 2, y: boxReach(box, Math.PI / 2) * scale + 2 },
  };
}

function highlighted({ hovered, selection }: EditorState, mark: Mark): Mark {
  if (!isHandle(mark)) return mark;
  const isSelected = mark.remove !== undefined && mark.node === selection.at(-1);
  return isSelected || hovered === hoverIdOfHandle(mark) ? { ...mark, isActive: true } : mark;
}

function nameLabel(state: EditorState, drawn: DrawnEntity): LabelMark {
  const { entity, colour, speed, isMissingFromRun } = drawn;
  const { symbol, factor } = unitOf("speed", state.speedUnit);
  const moves = speed !== undefined && entity.model.type !== "object";
  // A fixed number of decimals keeps the label from twitching.
  const pace = moves && `${Math.abs(speed * factor).toFixed(factor === 1 ? 1 : 0)} ${symbol}`;
  const text = [entity.name, isMissingFromRun ? "not in the run" : pace].filter(Boolean).join(" · ");
  return { kind: "label", ...extentOf(drawn, state.camera), text, colour, id: hoverIdOf(drawn) };
}

function publish(state: EditorState, overlay: readonly Mark[]): void {
  const element = viewElement();
  if (!element) return;
  element.picture = {
    camera: state.camera,
    time: state.time,
    isSettled: isFramed(state) && !isGliding() && (isRunCurrent(state) || state.previewError !== undefined),
    entities: drawnEntities(state).map(({ entity, pose, looks }) => ({
      name: entity.name,
      pose,
      middle: boxAt(pose, looks.box),
    })),
    handles: overlay.filter(isHandle).map(({ name, at }) => ({ name, at })),
    labels: lastLabels.map(({ text }) => text),
  };
}
