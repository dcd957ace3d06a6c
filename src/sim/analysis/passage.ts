import { distanceToSegment, hypotenuse } from "../../geometry/vector";
import { CRAWL, LONGEST_TIME_TO_COLLISION, type Party, relativeSpeed, STRAIGHT_ENOUGH } from "./encounter";

/** No sample of two passages has a measure below these. */
export interface Floors {
  readonly distance: number;
  readonly headway: number;
  readonly timeToCollision: number;
}

const ORIGIN = { x: 0, y: 0 };

/** What a party does over some samples: a steady, straight move of its centre, and how far it departs from that. */
export class Passage {
  readonly party: Party;
  readonly x: number;
  readonly y: number;
  readonly cos: number;
  readonly sin: number;
  readonly speed: number;
  readonly travelX: number;
  readonly travelY: number;
  /** The largest departures of its place, heading and speed. */
  readonly wander: number;
  readonly turn: number;
  readonly speedChange: number;

  /** `party` is at the first of the samples at which it is present. */
  private constructor(party: Party, first: number, last: number) {
    const { x, y, heading, speed, box } = party.track;
    const startX = x[party.sample] ?? NaN;
    const startY = y[party.sample] ?? NaN;
    const travelX = (x[last] ?? NaN) - (x[first] ?? NaN) || 0;
    const travelY = (y[last] ?? NaN) - (y[first] ?? NaN) || 0;
    let wander = 0;
    let turn = 0;
    let speedChange = 0;
    for (let sample = party.sample + 1; sample <= last; sample++) {
      const share = (sample - first) / (last - first);
      const offX = (x[sample] ?? NaN) - startX - share * travelX;
      const offY = (y[sample] ?? NaN) - startY - share * travelY;
      if (Number.isNaN(offX)) continue;
      wander = Math.max(wander, Math.abs(offX) + Math.abs(offY));
      turn = Math.max(turn, Math.abs((heading[sample] ?? NaN) - party.heading));
      speedChange = Math.max(speedChange, Math.abs((speed[sample] ?? NaN) - party.speed));
    }
    this.party = party;
    this.x = party.x;
    this.y = party.y;
    this.cos = party.cos;
    this.sin = party.sin;
    this.speed = party.speed;
    this.travelX = travelX;
    this.travelY = travelY;
    this.wander = wander + turn * hypotenuse(box.centerX, box.centerY);
    this.turn = turn;
    this.speedChange = speedChange;
  }

  /** Undefined for a party that is absent throughout. */
  static of(party: Party, first: number, last: number): Passage | undefined {
    for (let sample = first; sample <= last; sample++)
      if (party.moveTo(sample)) return new Passage(party, first, last);
    return undefined;
  }

  get fastest(): number {
    return Math.abs(this.speed) + this.speedChange;
  }

  /** How far its velocity may be from the first one. */
  get velocityChange(): number {
    return this.speedChange + Math.abs(this.speed) * this.turn;
  }
}

export function highestRelativeSpeed(a: Passage, b: Passage): number {
  return relativeSpeed(a, b) + a.velocityChange + b.velocityChange;
}

/** The floors are exact for steady traffic on a straight road, so that equal gaps are not measured again and again. */
export function floorsBetween(a: Passage, b: Passage): Floors {
  const from = { x: b.x - a.x, y: b.y - a.y };
  const to = { x: from.x + b.travelX - a.travelX, y: from.y + b.travelY - a.travelY };
  const clearance =
    distanceToSegment(ORIGIN, from, to) - a.wander - b.wander - a.party.radius - b.party.radius;
  const [ofA, ofB] = [floorsSeenFrom(a, b, clearance), floorsSeenFrom(b, a, clearance)];
  return {
    distance: Math.max(0, clearance, ofA.distance, ofB.distance),
    headway: Math.min(ofA.headway, ofB.headway),
    timeToCollision: Math.min(ofA.timeToCollision, ofB.timeToCollision),
  };
}

/** Works along and across the follower's first heading. */
function floorsSeenFrom(follower: Passage, other: Passage, clearance: number): Floors {
  const { cos, sin, party: own } = follower;
  const { length, width, radius } = other.party;
  const x = other.x - follower.x;
  const y = other.y - follower.y;
  const shiftX = other.travelX - follower.travelX;
  const shiftY = other.travelY - follower.travelY;
  const wander = follower.wander + other.wander;
  const aside = leastMagnitude(y * cos - x * sin, shiftY * cos - shiftX * sin) - wander;
  const ahead = x * cos + y * sin;
  const gain = shiftX * cos + shiftY * sin;
  const slant = Math.abs(other.sin * cos - other.cos * sin) + other.turn;
  const widths = (own.width + follower.turn * own.length + width + slant * length) / 2;
  const distance = aside - widths;

  const sway = other.fastest * slant * LONGEST_TIME_TO_COLLISION;
  const passesBy = own.goesStraight && distance > sway + Math.abs(own.track.box.centerY) + STRAIGHT_ENOUGH;
  const swing = follower.turn * (hypotenuse(x, y) + hypotenuse(shiftX, shiftY) + wander);
  const isBehind = follower.speed >= follower.speedChange && ahead + Math.max(0, gain) + wander + swing < 0;
  if (passesBy || isBehind || follower.fastest <= CRAWL)
    return { distance, headway: Infinity, timeToCollision: Infinity };

  const lengths = own.length / 2 + Math.min(radius, (length + slant * width) / 2);
  const gap = own.goesStraight
    ? Math.max(clearance, leastMagnitude(ahead, gain) - wander - lengths)
    : clearance;
  return {
    distance,
    headway: Math.max(0, gap) / follower.fastest,
    timeToCollision: clearance > 0 ? clearance / highestRelativeSpeed(follower, other) : 0,
  };
}

/** How near to 0 a value comes while it changes evenly. */
function leastMagnitude(start: number, change: number): number {
  return start * (start + change) <= 0 ? 0 : Math.min(Math.abs(start), Math.abs(start + change));
}
