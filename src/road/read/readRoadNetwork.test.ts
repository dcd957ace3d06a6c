import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../xml/inputError";
import { locate } from "../locate";
import { patchIndex } from "../outline/patches";
import { referencePose } from "../referenceLine";
import { tJunction } from "../templates/intersections";
import { geometry, lane, mapText, readMap, readText, road, roadOf, section } from "../testMaps";
import { readRoadNetworkInSlices } from "./readRoadNetwork";

test.each(["<!-- Licence -->\n", "\n\n"])("%j before the declaration opens, with a note", (before) => {
  const network = readText(`${before}<?xml version="1.0"?>\n${mapText(road("Main St"))}`);
  expect([...network.roads.keys()]).toEqual(["Main St"]);
  expect(network.problems).toMatchObject([{ code: "text-before-declaration", severity: "info" }]);
});

test.each([
  ["no geometry", road("bad", { geometry: "" }), "it has no <geometry>"],
  ["no lanes", road("bad", { lanes: "" }), "it has no <laneSection>"],
  ["an unknown curve", road("bad", { geometry: geometry("<bezier/>") }), "is not a line, arc"],
  [
    "a decimal comma",
    road("bad", { lanes: section(0, "", lane(-1, "", 'a="3,5"')) }),
    "write a decimal point",
  ],
  [
    "a lane id twice",
    road("bad", { lanes: section(0, "", lane(-1) + lane(-1)) }),
    "lane id -1 is used twice",
  ],
  [
    "an absurd length",
    road("bad", { geometry: geometry("<line/>", { length: 1e9 }) }),
    "longer than 1000 km",
  ],
  ["an unclosed tag", road("bad").replace("</planView>", ""), "malformed XML"],
  ["a wrong closing tag", road("bad").replace("</planView>", "</planview>"), "malformed XML"],
  ["a lone ampersand", road("bad", { attributes: 'name="B & B"' }), "a lone & must be written"],
  ["no closing tag", road("bad").replace("</road>", ""), "<road> is not closed"],
])("a road with %s is reported, and the others open", (_, broken, cause) => {
  const network = readMap(road("1"), broken, road("2"), road("3"));
  expect([...network.roads.keys()]).toEqual(["1", "2", "3"]);
  expect(network.problems).toMatchObject([
    { severity: "error", roadId: "bad", message: expect.stringContaining(cause) },
  ]);
  expect(network.problems[0]!.line).toBeGreaterThanOrEqual(3);
});

test("a header's offset shifts the map and then turns it, with a note", () => {
  const network = readMap(`<header><offset x="10" y="0" hdg="${Math.PI / 2}"/></header>`, road("1"));
  expect(referencePose(roadOf(network, "1"), 5)).toEqual({
    x: expect.closeTo(0),
    y: expect.closeTo(15),
    heading: Math.PI / 2,
  });
  expect(network.problems).toMatchObject([{ code: "header-offset", severity: "info", line: 2 }]);
});

test("a cut-off file keeps the roads before the cut", () => {
  const network = readText(mapText(road("1"), road("2")).slice(0, -60));
  expect([...network.roads.keys()]).toEqual(["1"]);
  expect(network.problems).toMatchObject([
    { roadId: "2", line: 3, message: expect.stringContaining("cut off") },
  ]);
});

test("lesser faults are reported by road, and the road stays", () => {
  const network = readMap(
    road("1", { link: '<successor elementType="road" elementId="99" contactPoint="start"/>' }),
    road("2", { lanes: section(0, "", lane(-1, "", 'a="3"', "hover")) }),
    road("3", {
      lanes: section(0, "", lane(-1, '<link><successor id="-4"/></link>')) + section(50, "", lane(-1)),
    }),
    road("4", { rest: '<objects><object s="soon"/><object id="kept"/></objects>' }),
    road("4"),
    '<junction id="j"><connection incomingRoad="1" connectingRoad="98"/></junction>',
  );
  expect(network.problems.map(({ line, message }) => `${line}: ${message}`)).toEqual([
    "2: Road 1: its successor, road 99, is not in the map.",
    '3: Road 2: lane -1 has the unknown type "hover".',
    "4: Road 3: the successor of lane -1, lane -4, does not exist.",
    '5: Road 4: s="soon" of <object> is not a number, so the <object> is left out.',
    "6: Road 4: its id is already used on line 5, so it is left out.",
    "7: Junction j: a connection names road 98, which is not in the map.",
  ]);
  expect(roadOf(network, "4").objects.map(({ id }) => id)).toEqual(["kept"]);
});

test.each([
  ["<OpenSCENARIO/>", "test.xodr:1: this is an OpenSCENARIO file, not an OpenDRIVE road"],
  ["", "this is not an OpenDRIVE road"],
  ["x,y\n1,2", "this is not an OpenDRIVE road"],
  [mapText(road("1", { lanes: "" })), "test.xodr:2: no road can be read. Road 1: it has no <laneSection>"],
])("%j is refused", (text, message) => {
  expect(() => readText(text)).toThrow(message);
});

test("custom entities are never expanded", () => {
  const network = readText(
    `<!DOCTYPE OpenDRIVE [<!ENTITY e "x">]>${mapText(road("1"), road("2", { attributes: 'name="&e;"' }))}`,
  );
  expect([...network.roads.values()].map(({ name }) => name)).not.toContain("x");
  expect(network.problems).toMatchObject([{ code: "malformed-xml", roadId: "2" }]);
});

test("a large map is read in many slices, with rising progress", () => {
  const text = mapText(...Array.from({ length: 2000 }, (_, id) => road(String(id))));
  const shares = [...readRoadNetworkInSlices(new TextEncoder().encode(text), "large")];
  expect(new Set(shares).size).toBeGreaterThan(10);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
});

test("a mutated map is refused, or else can be indexed and located on", () => {
  const parts = new TextDecoder().decode(tJunction.write()).split(/("[^"]*"|<\/?\w+)/);
  const change = fc.tuple(
    fc.nat(parts.length - 1),
    fc.constantFrom("", '""', '"0"', '"-5"', '"1e11"', '"1e-300"', '"NaN"', "<road", "</lane", "&"),
  );
  fc.assert(
    fc.property(fc.array(change, { minLength: 1, maxLength: 8 }), (changes) => {
      const replaced = new Map(changes);
      try {
        const network = readText(parts.map((part, index) => replaced.get(index) ?? part).join(""));
        patchIndex(network);
        const found = locate(network, { x: 1, y: -2 });
        expect(Number.isFinite(found ? found.s + found.offset : 0)).toBe(true);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }),
    { seed: 5, numRuns: 150 },
  );
}, 60_000);
