import { listenForShortcuts } from "./commands/shortcuts";
import { watchDisk } from "./files/watchDisk";
import { watchPlayback } from "./preview/playback";
import { watchPreview } from "./preview/watchPreview";
import { watchProblems } from "./problems/watchProblems";
import { watchStorage } from "./storage/autosave";

/** Starts all that follows the store in the background, once the first screen is there. */
export function startServices(): void {
  listenForShortcuts();
  watchPreview();
  watchPlayback();
  watchStorage();
  watchDisk();
  watchProblems();
}
