import { turnBetween } from "../../geometry/angle";
import { clamp } from "../../geometry/scalar";
import { hypotenuse } from "../../geometry/vector";
import type { Track } from "../run";

/** How far ahead gaps and collisions are looked for, in metres. */
export const SIGHT = 200;

const SPACING = 2;
const MOST_POINTS = 20_000;
/** Room for the first point, for the two beyond sight, and for rounding. */
const SPARE_POINTS = 4;
/** The bend at the end of a course is taken over this many points, and carried on. */
const END_BEND_POINTS = 10;

/** A point in a course's terms, with the course's direction there. */
export interface Foot {
  readonly along: number;
  readonly left: number;
  readonly cos: number;
  readonly sin: number;
}

/** The line that an entity really takes, carried on past its end. Measuring along it unrolls bends. */
export class Course {
  /** How far along it the entity is at each sample. */
  readonly progress: Float64Array;
  private readonly spacing: number;
  /** Points at equal distances. */
  private readonly x: Float64Array;
  private readonly y: Float64Array;
  private count = 0;

  constructor(track: Track) {
    this.progress = progressOf(track);
    const length = this.progress.at(-1) ?? 0;
    this.spacing = Math.max(SPACING, length / MOST_POINTS);
    const capacity = Math.ceil((length + SIGHT) / this.spacing) + SPARE_POINTS;
    this.x = new Float64Array(capacity);
    this.y = new Float64Array(capacity);
    this.extend(this.resample(track));
  }

  /** The foot of a point that lies about `guess` metres along the course. */
  footOf(x: number, y: number, guess: number): Foot {
    let along = guess;
    for (let round = 0; ; round++) {
      const index = clamp(Math.floor(along / this.spacing), 0, this.count - 2);
      const fromX = this.x[index] ?? 0;
      const fromY = this.y[index] ?? 0;
      const chordX = (this.x[index + 1] ?? 0) - fromX;
      const chordY = (this.y[index + 1] ?? 0) - fromY;
      const length = hypotenuse(chordX, chordY) || 1;
      const cos = chordX / length;
      const sin = chordY / length;
      const found = index * this.spacing + (x - fromX) * cos + (y - fromY) * sin;
      if (Math.abs(found - along) < this.spacing / 2 || round === 5) {
        return { along: found, left: (y - fromY) * cos - (x - fromX) * sin, cos, sin };
      }
      along = found;
    }
  }

  private add(x: number, y: number): void {
    this.x[this.count] = x;
    this.y[this.count++] = y;
  }

  /** Returns the last heading. */
  private resample(track: Track): number {
    let previous = firstPresent(track);
    for (let sample = previous; sample < track.x.length; sample++) {
      const x = track.x[sample] ?? NaN;
      const y = track.y[sample] ?? NaN;
      if (Number.isNaN(x)) continue;
      const reached = this.progress[sample] ?? 0;
      const stride = reached - (this.progress[previous] ?? reached);
      while (this.count * this.spacing <= reached) {
        const back = stride > 0 ? (reached - this.count * this.spacing) / stride : 0;
        this.add(x + ((track.x[previous] ?? x) - x) * back, y + ((track.y[previous] ?? y) - y) * back);
      }
      previous = sample;
    }
    return track.heading[previous] ?? 0;
  }

  private extend(lastHeading: number): void {
    const { x, y, spacing } = this;
    const headingInto = (index: number): number =>
      Math.atan2((y[index] ?? 0) - (y[index - 1] ?? 0), (x[index] ?? 0) - (x[index - 1] ?? 0));
    const last = this.count - 1;
    const earlier = last - END_BEND_POINTS;
    const bend = earlier > 0 ? turnBetween(headingInto(earlier), headingInto(last)) / END_BEND_POINTS : 0;
    let heading = last > 0 ? headingInto(last) : lastHeading;
    for (let point = 0; point <= SIGHT / spacing + 1; point++) {
      // A tight turn is not carried on into a circle.
      if (Math.abs(bend * point) < Math.PI / 2) heading += bend;
      this.add(
        (x[last + point] ?? 0) + spacing * Math.cos(heading),
        (y[last + point] ?? 0) + spacing * Math.sin(heading),
      );
    }
  }
}

/** Past the last sample for an entity that never appears. */
function firstPresent({ x }: Track): number {
  const sample = x.findIndex((value) => !Number.isNaN(value));
  return sample < 0 ? x.length : sample;
}

function progressOf(track: Track): Float64Array {
  const { x, y } = track;
  const progress = new Float64Array(x.length);
  let total = 0;
  let previous = firstPresent(track);
  for (let sample = previous; sample < x.length; sample++) {
    if (!Number.isNaN(x[sample])) {
      total += hypotenuse((x[sample] ?? 0) - (x[previous] ?? 0), (y[sample] ?? 0) - (y[previous] ?? 0)) || 0;
      previous = sample;
    }
    progress[sample] = total;
  }
  return progress;
}
