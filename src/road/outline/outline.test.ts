import { describe, expect, test } from "vitest";
import { boundsOf } from "../../geometry/bounds";
import { distance, pointBetween } from "../../geometry/vector";
import { postedSpeed, signalKind } from "../signalKinds";
import { geometry, lane, readMap, readRoad, road, section } from "../testMaps";
import { footprintsIn } from "./footprints";
import { objectPaint, signalPaint } from "./groundPaint";
import { markStrokes } from "./markStrokes";
import { patchIndex } from "./patches";
import { lineAlong, stationsIn } from "./stations";

const WHOLE = { s: 0, end: 100 };

test("chords between stations keep to the tolerance at the outer edge", () => {
  const bend = readRoad({ geometry: geometry('<arc curvature="0.05"/>') });
  const edge = lineAlong(stationsIn(bend, bend.sections[0]!, WHOLE, 0.02), () => -4);
  const strays = edge
    .slice(1)
    .map((to, index) => 24 - distance(pointBetween(edge[index]!, to, 0.5), { x: 0, y: 20 }));
  expect(Math.max(...strays)).toBeLessThanOrEqual(0.02);
  expect(Math.max(...strays)).toBeGreaterThan(0.01);
});

describe("road marks", () => {
  const strokesOf = (marks: string) => {
    const marked = readRoad({ lanes: section(0, "", lane(-1, marks)) });
    return markStrokes(marked, marked.sections[0]!, stationsIn(marked, marked.sections[0]!, WHOLE, 0.1));
  };

  test("a double mark names its lines from the inside out", () => {
    const [inside, outside] = strokesOf(
      '<roadMark sOffset="0" type="solid broken" color="yellow" width="0.25"/>',
    );
    expect(inside).toEqual({
      color: "yellow",
      width: 0.25,
      pieces: [
        [
          { x: 0, y: -3.75 },
          { x: 100, y: -3.75 },
        ],
      ],
    });
    expect([outside!.pieces.length, outside!.pieces[0]![0]!.y]).toEqual([11, -4.25]);
  });

  test("a stated pattern is followed until the next mark", () => {
    const pattern = '<type><line length="4" space="6" sOffset="1"/></type>';
    const [stroke] = strokesOf(
      `<roadMark sOffset="10" type="broken">${pattern}</roadMark><roadMark sOffset="33" type="none"/>`,
    );
    expect(stroke!.pieces.map((piece) => piece.map(({ x }) => Math.round(x)))).toEqual([
      [11, 15],
      [21, 25],
      [31, 33],
    ]);
  });
});

describe("objects", () => {
  const withObject = (object: string) => readRoad({ rest: `<objects>${object}</objects>` });

  test("each copy of a repeat falls into exactly one range", () => {
    const posts = withObject(
      '<object length="1" width="1"><repeat s="0" length="100" distance="25" tStart="5" tEnd="9"/></object>',
    );
    const found = [
      { s: 0, end: 50 },
      { s: 50, end: 100 },
    ].map((range) => footprintsIn(posts, range).map(({ points }) => Math.round(points[0]!.y - 0.5)));
    expect(found).toEqual([
      [5, 6],
      [7, 8, 9],
    ]);
  });

  test("a repeat without a distance is one continuous band", () => {
    const rail = withObject(
      '<object t="6"><repeat s="20" length="30" distance="0" widthStart="2" widthEnd="2"/></object>',
    );
    expect(footprintsIn(rail, WHOLE).map(({ points }) => boundsOf(points))).toEqual([
      { minX: 20, maxX: 50, minY: 5, maxY: 7 },
    ]);
  });

  test("local corners turn with the object", () => {
    const outline =
      '<outlines><outline><cornerLocal u="2" v="0"/><cornerRoad s="1" t="1"/></outline></outlines>';
    const [footprint] = footprintsIn(
      withObject(`<object s="10" t="5" hdg="${Math.PI / 2}">${outline}</object>`),
      WHOLE,
    );
    expect(footprint!.points).toMatchObject([
      { x: 10, y: 7 },
      { x: 1, y: 1 },
    ]);
  });

  test("a crosswalk gets stripes across the way that people walk", () => {
    const [footprint] = footprintsIn(
      withObject('<object type="crosswalk" s="10" t="0" length="3" width="7.5"/>'),
      WHOLE,
    );
    const [zebra] = objectPaint(footprint!);
    expect([zebra!.width, zebra!.pieces.length]).toEqual([expect.closeTo(3), 8]);
  });
});

test("signals are told apart, and a stop line spans only its own lanes", () => {
  const signals = [
    'type="294" s="90" orientation="+"',
    'type="274" value="50"',
    'type="x" dynamic="yes"',
    'type="c" subtype="31" country="SE" value="7"',
  ];
  const signed = readRoad({
    rest: `<signals>${signals.map((signal) => `<signal ${signal}/>`).join("")}</signals>`,
  });
  expect(signed.signals.map(signalKind)).toEqual(["stopLine", "speedLimit", "trafficLight", "speedLimit"]);
  expect(signed.signals.map(postedSpeed)).toEqual([undefined, 50, undefined, 70]);
  expect(signalPaint(signed, signed.signals[0]!)[0]!.pieces).toMatchObject([
    [
      { x: 90, y: -4 },
      { x: 90, y: 0 },
    ],
  ]);
});

test("bridges are layered by height, whatever their order in the file; a steep road is no bridge", () => {
  const raised = (id: string, heading: number, profile: string) =>
    road(id, {
      geometry: geometry("<line/>", { x: -30 * Math.cos(heading), y: -30 * Math.sin(heading), heading }),
      rest: `<elevationProfile><elevation s="0" ${profile}/></elevationProfile>`,
    });
  const layersOf = (...roads: string[]) =>
    patchIndex(readMap(...roads))
      .layersIn({ minX: -1, minY: -1, maxX: 1, maxY: 1 })
      .map((layer) => layer.map((patch) => patch.road.id));
  expect(
    layersOf(raised("top", 2, 'a="12"'), raised("ground", 0, 'a="0"'), raised("middle", 1, 'a="6"')),
  ).toEqual([["ground"], ["middle"], ["top"]]);
  expect(layersOf(raised("hill", 0, 'b="0.2"'), raised("crossing", 1.5, 'a="6"'))).toEqual([
    ["hill", "crossing"],
  ]);
});
