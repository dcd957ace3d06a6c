export interface PointerFollower {
  readonly move: (event: PointerEvent) => void;
  /** `completed` is false where Escape or the system broke the drag off. */
  readonly end?: (completed: boolean) => void;
}

/** Follows a pressed pointer until it is released, even where the pressed element goes away meanwhile. */
export function followPointer(
  { pointerId }: Pick<PointerEvent, "pointerId">,
  { move, end }: PointerFollower,
): void {
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  const finish = (completed: boolean): void => {
    listening.abort();
    end?.(completed);
  };
  window.addEventListener("pointermove", (event) => event.pointerId === pointerId && move(event), options);
  window.addEventListener("pointerup", (event) => event.pointerId === pointerId && finish(true), options);
  window.addEventListener(
    "pointercancel",
    (event) => event.pointerId === pointerId && finish(false),
    options,
  );
  // A release in another window never arrives here.
  window.addEventListener("blur", () => finish(false), { signal: listening.signal });
  window.addEventListener(
    "keydown",
    (event) => {
      if (event.key !== "Escape") return;
      event.preventDefault();
      finish(false);
    },
    options,
  );
}
