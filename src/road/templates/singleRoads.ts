import { carriageway, drivingLanes, EDGE_STRIP, HARD_SHOULDER, twoWay } from "./crossSections";
import { ORIGIN, roadElement, type Piece } from "./elements";
import { defineTemplate, laneCount, laneWidth, length, radius } from "./template";

export const motorway = defineTemplate(
  {
    id: "motorway",
    label: "Motorway",
    description: "A straight carriageway with a hard shoulder",
    settings: [laneCount("Lanes", 3, 6), laneWidth(3.75), length("Length", 2000, 100, 50_000)],
  },
  (settings) =>
    roadElement({
      id: 1,
      name: "Motorway",
      type: "motorway",
      start: ORIGIN,
      pieces: [{ length: settings.length }],
      sections: [carriageway([...drivingLanes(settings, "solid"), HARD_SHOULDER])],
    }),
);

export const bend = defineTemplate(
  {
    id: "bend",
    label: "Bend",
    description: "One carriageway through a quarter turn to the left",
    settings: [
      laneCount("Lanes", 2, 6),
      laneWidth(3.75),
      length("Each straight", 200, 10, 10_000),
      radius("Radius", 250, 20, 5000),
    ],
  },
  (settings) =>
    roadElement({
      id: 1,
      name: "Bend",
      type: "motorway",
      start: ORIGIN,
      pieces: [
        { length: settings.length },
        ...easedTurn(Math.PI / 2, settings.radius),
        { length: settings.length },
      ],
      sections: [carriageway([...drivingLanes(settings, "solid"), HARD_SHOULDER])],
    }),
);

export const countryRoad = defineTemplate(
  {
    id: "country-road",
    label: "Country road",
    description: "Two-way traffic, with a gentle S-bend halfway",
    settings: [
      laneCount("Lanes each way", 1, 3),
      laneWidth(3.5),
      length("Length", 1500, 100, 50_000),
      radius("Radius", 300, 30, 5000),
    ],
  },
  (settings) => {
    // The two turns take at most half of the road.
    const angle = Math.min(0.5, settings.length / (6 * settings.radius));
    const turns = [...easedTurn(angle, settings.radius), ...easedTurn(-angle, settings.radius)];
    const straight = { length: turns.reduce((rest, piece) => rest - piece.length, settings.length) / 2 };
    return roadElement({
      id: 1,
      name: "Country road",
      type: "rural",
      start: ORIGIN,
      pieces: [straight, ...turns, straight],
      sections: [twoWay(settings, "solid", { ...EDGE_STRIP, type: "shoulder" })],
    });
  },
);

/** Spiral, arc, spiral: the curvature never jumps, so a driver model can follow it. */
function easedTurn(angle: number, turnRadius: number): Piece[] {
  const curvature = Math.sign(angle) / turnRadius;
  const plainArc = Math.abs(angle) * turnRadius;
  const easing = plainArc / 4;
  return [
    { length: easing, curvature: 0, endCurvature: curvature },
    { length: plainArc - easing, curvature },
    { length: easing, curvature, endCurvature: 0 },
  ];
}
