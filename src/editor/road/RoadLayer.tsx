import type Konva from "konva";
import { type ReactElement, type Ref, useEffect, useMemo, useState } from "react";
import { Layer, Shape } from "react-konva/lib/ReactKonvaCore";
import type { RoadNetwork } from "../../road/network";
import { useEditor } from "../store/store";
import { paintGround, paintRoads } from "./paint/paintRoads";
import { type Palette, PALETTES } from "./paint/palette";
import { RoadPainter } from "./paint/roadPainter";

interface RoadLayerProps {
  readonly network: RoadNetwork | undefined;
  readonly ref?: Ref<Konva.Layer>;
}

/** The ground and the map, seen through the layer's transform, which must be north-up with y flipped. */
export function RoadLayer({ network, ref }: RoadLayerProps): ReactElement {
  const theme = useEditor((state) => (state.dark ? "dark" : "light"));
  const font = useLabelFont();
  // Tiles keep the lettering with which they were painted, so the font's arrival starts them afresh.
  const palette = useMemo(() => ({ ...PALETTES[theme], font }), [theme, font]);
  const paint = useMemo(() => sceneFunction(network, palette), [network, palette]);
  return (
    <Layer ref={ref} listening={false}>
      <Shape sceneFunc={paint} listening={false} perfectDrawEnabled={false} />
    </Layer>
  );
}

function sceneFunction(
  network: RoadNetwork | undefined,
  palette: Palette,
): (context: Konva.Context, shape: Konva.Shape) => void {
  const painter = network && new RoadPainter(network, palette);
  return (konvaContext, shape) => {
    const context = konvaContext._context;
    const { width, height } = context.canvas;
    const { pixelRatio } = konvaContext.canvas;
    const { a: scale, e: x, f: y } = context.getTransform();
    const layer = shape.getLayer();
    // A picture that is being saved has only this one frame.
    const isOnScreen = layer?.getCanvas() === konvaContext.canvas;
    const view = { scale, x, y, width, height, pixelRatio };
    if (!painter || !(scale > 0)) paintGround(context, view, palette);
    else if (!isOnScreen) paintRoads(context, view, network, palette);
    else if (!painter.paint(context, view)) layer.batchDraw();
  };
}

function useLabelFont(): string {
  const [font, setFont] = useState(PALETTES.light.font);
  useEffect(() => {
    const pageFont = getComputedStyle(document.body).fontFamily;
    const adopt = (): void => setFont(pageFont);
    document.fonts.load(`12px ${pageFont}`, "−1").then(adopt, adopt);
  }, []);
  return font;
}
