import type { Entity } from "../../scenario/model/entity";
import type { Track } from "../run";
import type { Body } from "./collisions";

/** A copy of `values` at another length; new places hold NaN. */
export function resized<Values extends Float64Array | Float32Array>(values: Values, length: number): Values {
  if (length === values.length) return values;
  if (length < values.length) return values.slice(0, length) as Values;
  const longer = values instanceof Float64Array ? new Float64Array(length) : new Float32Array(length);
  longer.fill(NaN, values.length).set(values);
  return longer as Values;
}

export class TrackRecorder {
  readonly entity: Entity;
  private readonly body: Body;
  private x: Float64Array;
  private y: Float64Array;
  private heading: Float64Array;
  private speed: Float64Array;

  constructor(entity: Entity, body: Body, capacity: number) {
    this.entity = entity;
    this.body = body;
    this.x = new Float64Array(capacity);
    this.y = new Float64Array(capacity);
    this.heading = new Float64Array(capacity);
    this.speed = new Float64Array(capacity);
  }

  /** False if the body is present but has no finite state, in which case it is recorded as absent. */
  record(sample: number): boolean {
    if (sample >= this.x.length) this.resize(2 * sample + 1);
    const { present, x, y, heading, speed } = this.body;
    const isShown = present && Number.isFinite(x + y + heading + speed);
    this.x[sample] = isShown ? x : NaN;
    this.y[sample] = isShown ? y : NaN;
    this.heading[sample] = isShown ? heading : NaN;
    this.speed[sample] = isShown ? speed : NaN;
    return isShown || !present;
  }

  finish(sampleCount: number): Track {
    this.resize(sampleCount);
    const { entity, body, x, y, heading, speed } = this;
    return { entity: entity.name, category: entity.model.category, box: body.box, x, y, heading, speed };
  }

  private resize(length: number): void {
    this.x = resized(this.x, length);
    this.y = resized(this.y, length);
    this.heading = resized(this.heading, length);
    this.speed = resized(this.speed, length);
  }
}
