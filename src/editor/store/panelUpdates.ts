import type { StoreApi } from "zustand";

// Rendering the panels takes about as long as drawing the road, and the user's eyes are on the road.

const DURING_DRAG_MILLISECONDS = 120;
/** By then the next frame has been drawn. */
const FRAME_MILLISECONDS = 25;

interface PanelUpdates<State> {
  /** For React, in place of the store's own. */
  readonly subscribe: StoreApi<State>["subscribe"];
  /** Keeps the changes that follow from the panels until the road has shown them. */
  readonly letRoadGoFirst: () => void;
}

/** While `isBusy` holds, listeners hear of changes only a few times a second. */
export function panelUpdates<State>(
  store: StoreApi<State>,
  isBusy: (state: State) => boolean,
): PanelUpdates<State> {
  const listeners = new Set<(state: State, previous: State) => void>();
  let told = store.getState();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isHeld = false;

  const tell = (): void => {
    clearTimeout(timer);
    [timer, isHeld] = [undefined, false];
    const previous = told;
    told = store.getState();
    for (const listener of listeners) listener(told, previous);
  };
  store.subscribe((state) => {
    if (isBusy(state)) timer ??= setTimeout(tell, DURING_DRAG_MILLISECONDS);
    else if (!isHeld) tell();
  });

  return {
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    letRoadGoFirst() {
      if (timer !== undefined) return;
      isHeld = true;
      timer = setTimeout(tell, FRAME_MILLISECONDS);
    },
  };
}
