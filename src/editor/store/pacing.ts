import { clamp } from "../../geometry/scalar";

/** Long enough for an edit to be painted first. */
const SHORTEST_PAUSE_MILLISECONDS = 100;
const LONGEST_PAUSE_MILLISECONDS = 1000;
const PAUSE_PER_WORK_TIME = 10;
/** Edits that follow each other more quickly than this are likely to go on. */
const BURST_MILLISECONDS = 600;

/**
 * Times work that follows an edit, for which a key pressed meanwhile has to wait. After a single edit
 * it starts at once, and is over before the next. In a burst, long work is put off until that ends.
 */
export class Pacer {
  workMilliseconds = 0;
  private editedAt = -Infinity;
  private isInBurst = false;

  noteEdit(time = performance.now()): void {
    this.isInBurst = time - this.editedAt < BURST_MILLISECONDS;
    this.editedAt = time;
  }

  get pause(): number {
    const wanted = this.isInBurst ? PAUSE_PER_WORK_TIME * this.workMilliseconds : 0;
    return clamp(wanted, SHORTEST_PAUSE_MILLISECONDS, LONGEST_PAUSE_MILLISECONDS);
  }
}
