import { lookupTable } from "../../../support/lookupTable";

// Entities as seen from above, in metres about the middle of their box, facing +x.
// Parts are SVG paths, so that the canvas and the palette's icons share them.

export type Tone = "body" | "light" | "shade" | "glass" | "tyre" | "headlamp" | "taillamp" | "skin";

export interface Part {
  readonly tone: Tone;
  readonly path: string;
}

/** Half a length and half a width. */
type Artist = (front: number, side: number) => Part[];

const ARTISTS = lookupTable<Artist>({
  car,
  van,
  truck,
  semitrailer: truck,
  trailer,
  bus,
  tram: bus,
  train: bus,
  motorbike: twoWheeler,
  bicycle: twoWheeler,
  pedestrian,
  wheelchair: pedestrian,
  animal,
});

export function artworkOf(category: string, length: number, width: number): Part[] {
  return (ARTISTS[category] ?? obstacle)(length / 2, width / 2);
}

function car(front: number, side: number): Part[] {
  const hull = side * 0.96;
  return [
    part("tyre", pair(front * 0.48, front * 0.76, side * 0.8, side * 1.03)),
    part("tyre", pair(-front * 0.72, -front * 0.44, side * 0.8, side * 1.03)),
    part("shade", pair(front * 0.27, front * 0.35, side * 0.9, side * 1.14)),
    part("body", roundedBox(-front, front, hull, side * 0.5, side * 0.78)),
    part("glass", roundedBox(-front * 0.74, front * 0.47, hull * 0.82, side * 0.42, side * 0.55)),
    part("light", roundedBox(-front * 0.5, front * 0.15, hull * 0.69, side * 0.16, side * 0.2)),
    part("body", struts(front * 0.13, hull * 0.66, front * 0.38, hull * 0.84, side * 0.11)),
    part("body", struts(-front * 0.47, hull * 0.66, -front * 0.68, hull * 0.84, side * 0.14)),
    part("headlamp", struts(front * 0.95, hull * 0.42, front * 0.87, hull * 0.8, side * 0.2)),
    part("taillamp", pair(-front * 0.99, -front * 0.92, hull * 0.36, hull * 0.78)),
  ];
}

function van(front: number, side: number): Part[] {
  return [
    part("shade", pair(front * 0.5, front * 0.57, side * 0.9, side * 1.16)),
    part("body", roundedBox(-front, front, side, side * 0.2, side * 0.6)),
    part("glass", roundedBox(front * 0.38, front * 0.68, side * 0.84, 0, side * 0.4)),
    part("light", roundedBox(-front * 0.93, front * 0.42, side * 0.8, side * 0.1, side * 0.16)),
    ...lamps(front, side),
  ];
}

function truck(front: number, side: number): Part[] {
  const cab = front - Math.min(2.2, front * 0.55);
  const windscreen = cab + (front - cab) * 0.6;
  return [
    part("tyre", roundedBox(cab - 1, cab + 0.2, side * 0.6, 0, 0)),
    part("shade", pair(windscreen - 0.1, windscreen + 0.1, side * 0.9, side * 1.18)),
    part("body", roundedBox(cab, front, side * 0.95, side * 0.1, side * 0.36)),
    part("glass", roundedBox(windscreen, front - (front - cab) * 0.14, side * 0.82, 0, side * 0.26)),
    part("light", roundedBox(cab + 0.2, windscreen - 0.15, side * 0.66, side * 0.1, side * 0.1)),
    ...load(-front, cab - 0.25, side),
    ...lamps(front, side),
  ];
}

function trailer(front: number, side: number): Part[] {
  return [...load(-front, front, side), ...lamps(front, side).slice(1)];
}

function bus(front: number, side: number): Part[] {
  return [
    part("body", roundedBox(-front, front, side, side * 0.26, side * 0.4)),
    part("glass", roundedBox(-front * 0.93, front * 0.96, side * 0.88, side * 0.1, side * 0.3)),
    part("light", roundedBox(-front * 0.9, front * 0.83, side * 0.74, side * 0.1, side * 0.2)),
    part("body", roundedBox(-front * 0.68, -front * 0.28, side * 0.5, side * 0.16, side * 0.16)),
    part("shade", roundedBox(front * 0.02, front * 0.14, side * 0.3, side * 0.06, side * 0.06)),
    part("shade", roundedBox(front * 0.46, front * 0.58, side * 0.3, side * 0.06, side * 0.06)),
    ...lamps(front, side),
  ];
}

function twoWheeler(front: number, side: number): Part[] {
  return [
    part("light", roundedBox(-front, front, side * 0.24, side * 0.24, side * 0.24)),
    part("tyre", roundedBox(front * 0.42, front * 0.52, side, 0, 0)),
    part("body", struts(front * 0.05, side * 0.72, front * 0.47, side * 0.8, side * 0.36)),
    part("body", ellipse(-front * 0.14, front * 0.36, side * 0.92)),
    part("headlamp", ellipse(front * 0.1, side * 0.5, side * 0.42)),
  ];
}

function pedestrian(front: number, side: number): Part[] {
  const size = Math.max(front, side);
  return [
    part("shade", roundedBox(0, size * 0.95, size * 0.2, 0, size * 0.2)),
    part("body", ellipse(0, size * 0.56, size)),
    part("skin", ellipse(size * 0.08, size * 0.4, size * 0.38)),
  ];
}

function animal(front: number, side: number): Part[] {
  return [
    part("body", ellipse(-front * 0.2, front * 0.8, side)),
    part("shade", ellipse(front * 0.7, front * 0.3, side * 0.55)),
  ];
}

function obstacle(front: number, side: number): Part[] {
  const rim = Math.min(front, side) * 0.25;
  return [
    part("shade", roundedBox(-front, front, side, rim, rim)),
    part("body", roundedBox(rim - front, front - rim, side - rim, 0, 0)),
  ];
}

function load(rear: number, front: number, side: number): Part[] {
  const count = Math.min(12, Math.round((front - rear) / 1.2));
  const ribs = Array.from({ length: Math.max(0, count - 1) }, (_, index) => {
    const x = rear + ((front - rear) * (index + 1)) / count;
    return roundedBox(x - 0.03, x + 0.03, side * 0.84, 0, 0);
  });
  return [
    part("body", roundedBox(rear, front, side, side * 0.08, side * 0.08)),
    part("light", roundedBox(rear + 0.18, front - 0.18, side * 0.84, 0, 0)),
    part("body", ribs.join("")),
  ];
}

function lamps(front: number, side: number): Part[] {
  return [
    part("headlamp", pair(front - 0.18, front - 0.04, side * 0.4, side * 0.72)),
    part("taillamp", pair(-front, 0.16 - front, side * 0.5, side * 0.88)),
  ];
}

function part(tone: Tone, path: string): Part {
  return { tone, path };
}

/** A rectangle about the x axis, with one radius for its rear corners and one for its front ones. */
function roundedBox(
  rear: number,
  front: number,
  side: number,
  rearRadius: number,
  frontRadius: number,
): string {
  return (
    `M${rear + rearRadius} ${-side}H${front - frontRadius}Q${front} ${-side} ${front} ${frontRadius - side}` +
    `V${side - frontRadius}Q${front} ${side} ${front - frontRadius} ${side}H${rear + rearRadius}` +
    `Q${rear} ${side} ${rear} ${side - rearRadius}V${rearRadius - side}Q${rear} ${-side} ${rear + rearRadius} ${-side}Z`
  );
}

/** A rectangle on the left, and its mirror image. */
function pair(rear: number, front: number, inner: number, outer: number): string {
  return [1, -1].map((sign) => `M${rear} ${inner * sign}H${front}V${outer * sign}H${rear}Z`).join("");
}

/** A slanted bar on the left, and its mirror image. */
function struts(fromX: number, fromY: number, toX: number, toY: number, thickness: number): string {
  const slant = Math.atan2(toY - fromY, toX - fromX);
  const [x, y] = [(-Math.sin(slant) * thickness) / 2, (Math.cos(slant) * thickness) / 2];
  const bar = (sign: number): string =>
    `M${fromX + x} ${(fromY + y) * sign}L${toX + x} ${(toY + y) * sign}` +
    `L${toX - x} ${(toY - y) * sign}L${fromX - x} ${(fromY - y) * sign}Z`;
  return bar(1) + bar(-1);
}

function ellipse(x: number, along: number, across: number): string {
  const half = `A${along} ${across} 0 0 0`;
  return `M${x - along} 0${half} ${x + along} 0${half} ${x - along} 0Z`;
}
