import type { Part } from "../../scenario/model/part";
import type { Recorder } from "../core/recorder";
import { DEPARTURES, type Departure } from "./departures";

/** Leaves notes on the run, stamped with the current time. */
export class Remarks {
  constructor(private readonly recorder: Recorder) {}

  warn(code: string, part: Part, message: string): void {
    this.leave("warning", code, part, message);
  }

  inform(code: string, part: Part, message: string): void {
    this.leave("info", code, part, message);
  }

  depart(departure: Departure, part: Part): void {
    this.inform(`esmini-${departure}`, part, DEPARTURES[departure]);
  }

  private leave(severity: "warning" | "info", code: string, { node }: Part, message: string): void {
    const { recorder } = this;
    recorder.note({ severity, code, node, message, time: recorder.sample * recorder.step });
  }
}
