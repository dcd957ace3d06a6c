import { expect, test } from "vitest";
import { readMap, road } from "../road/testMaps";
import { locateTable } from "./locate";

const network = readMap(road("A 7"));

test("lane positions give world poses that face with the traffic", () => {
  const { csv } = locateTable(network, "S,Road,Lane,Offset\r\n10,A 7,-1,0.5\r\n20,A 7,1,\r\n");
  expect(csv).toBe("x,y,heading\n10,-1.5,0\n20,2,3.141593\n");
});

test("world points give lane positions", () => {
  expect(locateTable(network, "x,y\n10,-1.5\n").csv).toBe("road,lane,s,offset\nA 7,-1,10,0.5\n");
});

test("a row without an answer stays empty, and says why", () => {
  const { csv, faults } = locateTable(
    network,
    "road,lane,s\n9,-1,0\nA 7,-3,0\nA 7,-1,120\nA 7,-1,1,5\nA 7,x,0\nA 7,-1,100\n",
  );
  expect(csv).toBe(`x,y,heading\n${",,\n".repeat(5)}100,-2,0\n`);
  expect(faults).toEqual([
    "standard input:2: there is no road 9",
    "standard input:3: road A 7 has no lane -3 at s = 0 m, only 1, -1",
    "standard input:4: s = 120 m is not on road A 7, which is 100 m long",
    "standard input:5: the row has more cells than the header; is a decimal comma the cause?",
    'standard input:6: lane "x" is not a number',
  ]);
});

test("a table without a known header is refused", () => {
  expect(() => locateTable(network, "1,-1,10\n")).toThrow("standard input:1: expected a header");
});
