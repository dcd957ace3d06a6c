import { clamp } from "../../geometry/scalar";

/** Long enough for an edit to be painted first. */
const SHORTEST_PAUSE_MILLISECONDS = 100;
const LONGEST_PAUSE_MILLISECONDS = 1000;
const PAUSE_PER_WORK_TIME = 10;

/**
 * How long to wait after an edit with work that last took `workMilliseconds`. A key pressed during
 * the work has to wait for it, so long work is put off until typing has surely paused.
 */
export function pauseBefore(workMilliseconds: number): number {
  return clamp(
    PAUSE_PER_WORK_TIME * workMilliseconds,
    SHORTEST_PAUSE_MILLISECONDS,
    LONGEST_PAUSE_MILLISECONDS,
  );
}
