import { interpolate } from "../../../geometry/scalar";
import { pointBetween } from "../../../geometry/vector";
import { useEditor } from "../../store/store";
import { type Camera, panned, screenPoint, zoomed } from "./camera";

const GLIDE_MILLISECONDS = 220;
let glide: number | undefined;

export function isGliding(): boolean {
  return glide !== undefined;
}

export function setCamera(camera: Camera): void {
  if (glide !== undefined) cancelAnimationFrame(glide);
  glide = undefined;
  useEditor.setState({ camera });
}

/** The user's own pan, which ends following. */
export function panBy(right: number, down: number): void {
  const { camera, following } = useEditor.getState();
  if (following !== undefined) useEditor.setState({ following: undefined });
  setCamera(panned(camera, right, down));
}

export function zoomBy(factor: number): void {
  const { camera } = useEditor.getState();
  glideTo(zoomed(camera, factor, screenPoint(camera.width / 2, camera.height / 2)));
}

/** Moves in a short, eased sweep, so that the user keeps their bearings. */
export function glideTo(goal: Camera): void {
  const { camera: from, playing, following } = useEditor.getState();
  const isCarriedAlong = playing && following !== undefined;
  if (isCarriedAlong || matchMedia("(prefers-reduced-motion: reduce)").matches) return setCamera(goal);

  const began = performance.now();
  const advance = (): void => {
    const elapsed = Math.min(1, (performance.now() - began) / GLIDE_MILLISECONDS);
    const eased = 1 - (1 - elapsed) ** 3;
    const scale = 1 / interpolate(1 / from.scale, 1 / goal.scale, eased);
    setCamera({ ...useEditor.getState().camera, ...pointBetween(from, goal, eased), scale });
    if (elapsed < 1) glide = requestAnimationFrame(advance);
  };
  advance();
}
