import Konva from "konva/lib/Core";
import type { Layer } from "konva/lib/Layer";
import { type ReactElement, Suspense, useLayoutEffect, useRef } from "react";
import { Stage } from "react-konva/lib/ReactKonvaCore";
import { distance } from "../../geometry/vector";
import type { RoadNetwork } from "../../road/network";
import { networkBounds } from "../../road/spatialIndex";
import { RoadLayer } from "../road/RoadLayer";
import { RoadStatus } from "../road/RoadStatus";
import { deferred } from "../shell/deferred";
import { type EditorState, useEditor } from "../store/store";
import styles from "./Canvas.module.css";
import { initialCanvas } from "./state";
import { fitted, toScreen } from "./view/camera";
import { rememberCorner, VIEW_ID } from "./view/element";
import { useRedrawnLayer } from "./view/redraw";

const EntityLayer = deferred(async () => (await import("./entities/EntityLayer")).EntityLayer);
const HandleLayer = deferred(async () => (await import("./handles/HandleLayer")).HandleLayer);
const Controls = deferred(async () => (await import("./controls/Controls")).Controls);

// Each layer is drawn when its own inputs change; see useRedrawnLayer.
Konva.autoDrawEnabled = false;

export function Canvas(): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  const width = useEditor((state) => state.camera.width);
  const height = useEditor((state) => state.camera.height);
  const network = useEditor((state) => state.network);
  const roadLayer = useRedrawnLayer(roadInputs, aimAtRoad);

  useLayoutEffect(() => (element.current ? watchSize(element.current) : undefined), []);
  useLayoutEffect(() => network && showFirstRoad(network), [network]);

  return (
    <div ref={element} id={VIEW_ID} className={styles.view}>
      <Stage width={width} height={height} listening={false} className={styles.stage}>
        <RoadLayer ref={roadLayer} network={network} />
        <Suspense>
          <EntityLayer />
        </Suspense>
        <Suspense>
          <HandleLayer />
        </Suspense>
      </Stage>
      <Suspense>
        <Controls />
      </Suspense>
      <RoadStatus />
    </div>
  );
}

/** The road shows whole until the code that frames the action has loaded. */
function showFirstRoad(network: RoadNetwork): void {
  const { camera } = useEditor.getState();
  const bounds = networkBounds(network);
  const isUntouched = distance(camera, initialCanvas.camera) === 0;
  if (bounds && isUntouched) useEditor.setState({ camera: fitted(camera, bounds, camera.scale) });
}

function roadInputs({ camera }: EditorState): unknown[] {
  return [camera];
}

function aimAtRoad(layer: Layer): void {
  const { camera } = useEditor.getState();
  layer.position(toScreen(camera, { x: 0, y: 0 }));
  layer.scale({ x: camera.scale, y: -camera.scale });
}

function watchSize(element: HTMLElement): () => void {
  const measure = (): void => {
    rememberCorner();
    const [width, height] = [Math.max(1, element.clientWidth), Math.max(1, element.clientHeight)];
    useEditor.setState(({ camera }) => ({ camera: { ...camera, width, height } }));
  };
  const observer = new ResizeObserver(measure);
  observer.observe(element);
  measure();
  return () => observer.disconnect();
}
