import { EPSILON } from "../tolerance";

/** Repeats a signal after a delay. A pulse comes through even when it falls between two readings. */
export class DelayLine {
  private pending: { readonly time: number; readonly value: boolean }[] = [];
  private lastInput = false;
  private held = false;

  constructor(private readonly delay: number) {}

  pass(time: number, input: boolean): boolean {
    if (this.delay <= 0) return input;
    if (input !== this.lastInput) {
      // Time 0 is evaluated twice, and only its later value counts.
      if (this.pending.at(-1)?.time === time) this.pending.pop();
      else this.pending.push({ time, value: input });
    }
    this.lastInput = input;

    let pulsed = false;
    while (this.pending[0] && this.pending[0].time + this.delay < time + EPSILON) {
      this.held = this.pending[0].value;
      pulsed ||= this.held;
      this.pending.shift();
    }
    return pulsed || this.held;
  }

  clear(): void {
    this.pending = [];
    this.lastInput = this.held = false;
  }
}
