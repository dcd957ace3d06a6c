import { type ReactElement, useEffect, useRef } from "react";
import { type Bounds, boundsOf } from "../../../geometry/bounds";
import type { RoadNetwork } from "../../../road/network";
import { networkBounds } from "../../../road/spatialIndex";
import { useEditor } from "../../store/store";
import { paintRoads } from "../paint/paintRoads";
import { PALETTES } from "../paint/palette";

interface RoadPictureProps {
  readonly network: RoadNetwork;
  /** What to show; by default the whole map. */
  readonly bounds?: Bounds;
  /** Without one, the picture is a decoration. */
  readonly label?: string;
}

const MARGIN = 1.1;

/** A still picture of a map, as large as its style makes it. */
export function RoadPicture({ network, bounds, label }: RoadPictureProps): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const palette = useEditor((state) => (state.dark ? PALETTES.dark : PALETTES.light));
  useEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context) return;
    const pixelRatio = devicePixelRatio;
    const width = (context.canvas.width = context.canvas.clientWidth * pixelRatio);
    const height = (context.canvas.height = context.canvas.clientHeight * pixelRatio);
    const { minX, minY, maxX, maxY } = bounds ?? networkBounds(network) ?? boundsOf([{ x: 0, y: 0 }], 1);
    const scale = Math.min(width / (maxX - minX), height / (maxY - minY)) / MARGIN;
    const x = (width - (minX + maxX) * scale) / 2;
    const y = (height + (minY + maxY) * scale) / 2;
    if (scale > 0) paintRoads(context, { scale, x, y, width, height, pixelRatio }, network, palette);
  }, [network, bounds, palette]);
  return <canvas ref={canvas} role="img" aria-label={label} aria-hidden={!label} />;
}
