import type { StoreApi } from "zustand";

const INTERVAL_MILLISECONDS = 120;

/** A `subscribe` whose listeners hear of changes only a few times a second while `isBusy` holds. */
export function throttledWhile<State>(
  store: StoreApi<State>,
  isBusy: (state: State) => boolean,
): StoreApi<State>["subscribe"] {
  const listeners = new Set<(state: State, previous: State) => void>();
  let told = store.getState();
  let timer: ReturnType<typeof setTimeout> | undefined;

  const tell = (): void => {
    clearTimeout(timer);
    timer = undefined;
    const previous = told;
    told = store.getState();
    for (const listener of listeners) listener(told, previous);
  };
  store.subscribe((state) => {
    if (isBusy(state)) timer ??= setTimeout(tell, INTERVAL_MILLISECONDS);
    else tell();
  });

  return (listener) => {
    listeners.add(listener);
    return () => listeners.delete(listener);
  };
}
