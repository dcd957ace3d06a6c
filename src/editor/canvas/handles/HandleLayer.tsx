import type { ReactElement } from "react";
import type { Bounds } from "../../../geometry/bounds";
import { boxReach } from "../../../geometry/box";
import type { EditorState } from "../../store/store";
import {
  type DrawnEntity,
  drawnEntities,
  focusedNames,
  hoverIdOf,
  isRunCurrent,
} from "../entities/drawnEntities";
import { boxAt, visibleBox } from "../entities/paintBody";
import { formatOf } from "../format";
import { boundsAround } from "../paint/labelLayout";
import type { LabelMark, Mark } from "../paint/marks";
import { PaintedLayer } from "../paint/PaintedLayer";
import { type PaintedLabel, paintLabels } from "../paint/paintLabels";
import { paintMarks } from "../paint/paintMarks";
import type { Pen } from "../paint/pen";
import { paintScaleBar } from "../paint/scaleBar";
import { isInView, toScreen } from "../view/camera";
import { viewElement } from "../view/element";
import { isFramed } from "../view/framing";
import { isGliding } from "../view/moveCamera";
import { hoverIdOfHandle, isHandle } from "./handle";
import { overlayOf } from "./overlay";

/** With more entities in view, only those that are selected or pointed at are named. */
const MOST_NAMED = 20;
const TOOLBAR: Bounds = { minX: 0, minY: 0, maxX: 480, maxY: 48 };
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
  const overlay = overlayOf(state);
  const marks = [...overlay.map((mark) => highlighted(state, mark)), ...state.sketch];
  paintMarks(pen, marks);

  const visible = drawnEntities(state).filter(({ pose }) => isInView(pen.camera, pose, -40));
  const names = visible.map((drawn) => nameLabel(state, drawn));
  const dots = marks.flatMap((mark) =>
    mark.kind === "dot" ? boundsAround(toScreen(pen.camera, mark.at), DOT_SIZE) : [],
  );
  const bodies = names.map(({ at, clearance = DOT_SIZE }) =>
    boundsAround(toScreen(pen.camera, at), clearance),
  );
  const isOfInterest = (drawn: DrawnEntity | undefined): boolean =>
    drawn !== undefined && (focusedNames(state).has(drawn.entity.name) || state.hovered === hoverIdOf(drawn));
  const notes = marks.filter((mark) => mark.kind === "label");
  const namesAll = state.showLabels && visible.length <= MOST_NAMED;
  const labels = [
    ...notes.filter(({ tone }) => tone === "measure"),
    ...names.filter((_, index) => isOfInterest(visible[index])),
    ...names.filter((_, index) => namesAll && !isOfInterest(visible[index])),
    ...notes.filter(({ tone }) => tone !== "measure" && state.showLabels),
  ];
  lastLabels = paintLabels(pen, labels, [TOOLBAR, ...bodies, ...dots], lastLabels);
  paintScaleBar(pen);
  publish(state, overlay);
}

function highlighted({ hovered, selection }: EditorState, mark: Mark): Mark {
  if (!isHandle(mark)) return mark;
  const isSelected = mark.remove !== undefined && mark.node === selection.at(-1);
  return isSelected || hovered === hoverIdOfHandle(mark) ? { ...mark, isActive: true } : mark;
}

function nameLabel(state: EditorState, drawn: DrawnEntity): LabelMark {
  const { entity, pose, looks, colour, speed, isMissingFromRun } = drawn;
  const { scale } = state.camera;
  const box = visibleBox(pose, looks.box, scale);
  const clearance = { x: boxReach(box, 0) * scale + 2, y: boxReach(box, Math.PI / 2) * scale + 2 };
  const moves = speed !== undefined && entity.model.type !== "object";
  const detail = isMissingFromRun
    ? "not in the run"
    : moves && formatOf(state)(speed, "speed").replace(/\.\d+(?= [km][mp])/, "");
  const text = detail ? `${entity.name} · ${detail}` : entity.name;
  return { kind: "label", at: box, text, colour, clearance, id: hoverIdOf(drawn) };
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
