import type { Context } from "konva/lib/Context";
import type { ReactElement } from "react";
import { Layer, Shape } from "react-konva/lib/ReactKonvaCore";
import { type EditorState, useEditor } from "../../store/store";
import { useRedrawnLayer } from "../view/redraw";
import type { Pen } from "./pen";

interface PaintedLayerProps {
  readonly inputsOf: (state: EditorState) => readonly unknown[];
  readonly paint: (pen: Pen, state: EditorState) => void;
}

/** One shape paints the whole layer: a node for each of 200 cars would not hold the frame rate. */
export function PaintedLayer({ inputsOf, paint }: PaintedLayerProps): ReactElement {
  const layer = useRedrawnLayer(inputsOf);
  const paintScene = ({ _context: context }: Context): void => {
    const state = useEditor.getState();
    context.lineJoin = "round";
    paint({ context, camera: state.camera, dark: state.dark }, state);
  };
  return (
    <Layer ref={layer} listening={false}>
      <Shape sceneFunc={paintScene} />
    </Layer>
  );
}
