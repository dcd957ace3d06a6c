import type { StoreApi } from "zustand";

// Rendering the panels takes about as long as drawing the road, and the user's eyes are on the road.

const LONGEST_LAG_MILLISECONDS = 120;
/** By then the next frame has been drawn. */
const FRAME_MILLISECONDS = 35;

interface PanelUpdates<State> {
  /** For React, in place of the store's own. */
  readonly subscribe: StoreApi<State>["subscribe"];
  /** Panels hear of what `change` does once the road has shown it. Any other change reaches them at once. */
  readonly letRoadGoFirst: (change: () => void) => void;
}

/** While `isBusy` holds, listeners hear of changes only a few times a second. */
export function panelUpdates<State>(
  store: StoreApi<State>,
  isBusy: (state: State) => boolean,
): PanelUpdates<State> {
  const listeners = new Set<(state: State, previous: State) => void>();
  let told = store.getState();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let heldSince: number | undefined;
  let isHolding = false;

  const tell = (): void => {
    clearTimeout(timer);
    timer = heldSince = undefined;
    const previous = told;
    told = store.getState();
    for (const listener of listeners) listener(told, previous);
  };
  const hold = (): void => {
    heldSince ??= performance.now();
    if (performance.now() - heldSince > LONGEST_LAG_MILLISECONDS) return;
    clearTimeout(timer);
    timer = setTimeout(tell, FRAME_MILLISECONDS);
  };
  store.subscribe((state) => {
    if (isBusy(state)) timer ??= setTimeout(tell, LONGEST_LAG_MILLISECONDS);
    else if (isHolding) hold();
    else tell();
  });

  return {
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    letRoadGoFirst(change) {
      isHolding = true;
      try {
        change();
      } finally {
        isHolding = false;
      }
    },
  };
}
