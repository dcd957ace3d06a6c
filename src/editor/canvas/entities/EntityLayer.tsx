import { type ReactElement, useEffect } from "react";
import type { EditorState } from "../../store/store";
import { PaintedLayer } from "../paint/PaintedLayer";
import type { Pen } from "../paint/pen";
import { isInView } from "../view/camera";
import { watchFollowing } from "../view/follow";
import { watchFraming } from "../view/framing";
import { drawnEntities, focusedNames, hoverIdOf } from "./drawnEntities";
import { paintBody } from "./paintBody";
import { paintPaths } from "./paintPaths";

export function EntityLayer(): ReactElement {
  useEffect(watchFraming, []);
  useEffect(watchFollowing, []);
  return <PaintedLayer inputsOf={inputsOf} paint={paint} />;
}

function inputsOf(state: EditorState): unknown[] {
  const { camera, resolved, network, run, previousRun, otherRun, time } = state;
  const { selection, hovered, dragging, showPaths } = state;
  return [
    camera,
    resolved,
    network,
    run,
    previousRun,
    otherRun,
    time,
    selection,
    hovered,
    dragging,
    showPaths,
  ];
}

function paint(pen: Pen, state: EditorState): void {
  const focused = focusedNames(state);
  paintPaths(pen, state);
  const visible = drawnEntities(state).filter(({ pose, looks }) =>
    isInView(pen.camera, pose, -10 - looks.box.length * pen.camera.scale),
  );
  // Small ones come last, so that a bus never hides a pedestrian.
  for (const drawn of visible.sort((a, b) => b.looks.box.length - a.looks.box.length)) {
    const { entity, looks, pose, colour, isBraking, isMissingFromRun } = drawn;
    const isHovered = state.hovered === hoverIdOf(drawn);
    const emphasis = focused.has(entity.name) ? "selected" : isHovered ? "hovered" : undefined;
    paintBody(pen, looks, pose, { colour, isBraking, emphasis, opacity: isMissingFromRun ? 0.45 : 1 });
  }
}
