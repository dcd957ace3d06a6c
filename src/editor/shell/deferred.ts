import { type ComponentType, lazy } from "react";
import { useEditor } from "../store/store";

/** A large map takes a while, and the panels should not wait for all of it. */
const PATIENCE_MILLISECONDS = 1000;
let drawn: Promise<void> | undefined;

/** Resolves once the road has had its turn to be painted. */
export function firstScreenDrawn(): Promise<void> {
  return (drawn ??= new Promise((resolve) => {
    const afterPaint = (): void => {
      performance.mark("first-screen");
      resolve();
    };
    const afterRoad = (): void => {
      const isLoading = useEditor.getState().roadProgress !== undefined;
      requestAnimationFrame(isLoading ? afterRoad : () => requestAnimationFrame(afterPaint));
    };
    afterRoad();
    setTimeout(resolve, PATIENCE_MILLISECONDS);
  }));
}

/** A component whose code loads after the first screen, and only once it is rendered. */
export function deferred<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): ComponentType<Props> {
  return lazy(async () => {
    await firstScreenDrawn();
    return { default: await load() };
  });
}
