import { clamp } from "../../../geometry/scalar";
import { useEditor } from "../../store/store";
import { zoomed } from "../view/camera";
import { screenPointOf } from "../view/element";
import { panBy, setCamera } from "../view/moveCamera";

type Wheel = Pick<WheelEvent, "deltaX" | "deltaY" | "deltaMode"> & { readonly wheelDeltaY?: number };

/** A pause after which the next wheel event may come from another device. */
const GESTURE_MILLISECONDS = 200;
const ZOOM_PER_NOTCH = 1.25;
const ZOOM_PER_PINCHED_PIXEL = 1.01;
const PIXELS_PER_NOTCH = 100;
/** What browsers report as `wheelDeltaY` for one notch. */
const NOTCH = 120;

let gesture = { time: -Infinity, isNotched: false };

/** Browsers do not name the device. A mouse wheel moves one way only, and in notches. */
export function isMouseWheel({ deltaX, deltaY, deltaMode, wheelDeltaY = 0 }: Wheel): boolean {
  if (deltaMode !== 0) return true;
  return deltaX === 0 && (Math.abs(deltaY) >= 50 || (wheelDeltaY !== 0 && wheelDeltaY % NOTCH === 0));
}

/** A mouse wheel and a pinch zoom at the pointer; two fingers on a trackpad pan. */
export function onWheel(event: WheelEvent): void {
  event.preventDefault();
  const continues = event.timeStamp - gesture.time < GESTURE_MILLISECONDS;
  const isNotched = event.deltaX === 0 && (continues ? gesture.isNotched : isMouseWheel(event));
  gesture = { time: event.timeStamp, isNotched };
  // A pinch arrives as a wheel event with Ctrl held.
  if (!isNotched && !event.ctrlKey && !event.metaKey) return panBy(-event.deltaX, -event.deltaY);

  const notches = Math.sign(event.deltaY) * clamp(Math.abs(event.deltaY) / PIXELS_PER_NOTCH, 0.6, 3);
  const factor = isNotched
    ? ZOOM_PER_NOTCH ** -notches
    : ZOOM_PER_PINCHED_PIXEL ** -clamp(event.deltaY, -50, 50);
  setCamera(zoomed(useEditor.getState().camera, factor, screenPointOf(event)));
}
