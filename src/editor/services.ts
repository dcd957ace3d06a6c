import { listenForShortcuts } from "./commands/shortcuts";
import { watchPreview } from "./preview/watchPreview";

/** Starts all that follows the store in the background, once the first screen is there. */
export function startServices(): void {
  listenForShortcuts();
  watchPreview();
}
