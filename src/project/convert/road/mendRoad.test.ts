import { describe, expect, it } from "vitest";
import { convert } from "../../../checks/convert";
import { mapOf, start, straightRoad, textsOfSketch } from "../../../sim/standard/testing";
import { networkOf, openTexts, textsOf } from "../../testing";

function converted(map, to = "openpass") {
  const source = openTexts(textsOfSketch({ cars: { Ego: start(-1, 50, 20) }, map, end: 5 }));
  const { project, report } = convert(source, networkOf(source), { to, bake: "all" });
  return {
    text: textsOf(project)["road.xodr"],
    network: networkOf(project),
    faults: report.filter(({ kind }) => kind !== "changed").map(({ message }) => message),
    mends: report.flatMap(({ message }) => /road\.xodr, (.*)\.$/.exec(message)?.[1] ?? []),
  };
}

const toRoad = (name, id, at) => `<${name} elementType="road" elementId="${id}" contactPoint="${at}"/>`;
const toJunction = (name) => `<${name} elementType="junction" elementId="9"/>`;

describe("the road of a project for openPASS", () => {
  it("stays byte for byte as it is where openPASS accepts it", () => {
    const map = mapOf(straightRoad());
    expect(converted(map)).toMatchObject({ text: map, mends: [], faults: [] });
  });

  it("gets missing heights and known types, but only for openPASS", () => {
    const pole = '<objects><object id="1" s="5" t="9" radius="0.1"/></objects></road>';
    const map = mapOf(straightRoad().replace("</road>", pole).replace('type="driving"', 'type="bus"'));
    const { text, mends, faults } = converted(map);
    expect(text).toBe(map.replace("bus", "driving").replace('radius="0.1"', 'radius="0.1" zOffset="0"'));
    expect([mends.length, faults]).toEqual([2, []]);
    expect(converted(map, "1.2").text).toBe(map);
  });

  it("loses only the links to lanes that do not exist", () => {
    const first = straightRoad({
      length: 100,
      link: toRoad("successor", 2, "start"),
      laneLink: (lane) => `<successor id="${lane === -3 ? -4 : lane}"/>`,
    });
    const map = mapOf(first, straightRoad({ id: 2, x: 100, link: toRoad("predecessor", 1, "end") }));
    const { text, faults } = converted(map);
    expect([text, faults]).toEqual([map.replace('<successor id="-4"/>', ""), []]);
  });

  it("loses a junction's links to lanes that do not exist", () => {
    const wrong = '<laneLink from="-2" to="-7"/><laneLink from="-7" to="-2"/>';
    const map = mapOf(
      straightRoad({ length: 100, link: toJunction("successor") }),
      straightRoad({
        id: 2,
        x: 100,
        length: 10,
        link: toRoad("predecessor", 1, "end") + toRoad("successor", 3, "start"),
      }),
      straightRoad({ id: 3, x: 110, link: toJunction("predecessor") }),
      `<junction id="9"><connection id="0" incomingRoad="1" connectingRoad="2" contactPoint="start"><laneLink from="-1" to="-1"/>${wrong}</connection></junction>`,
    );
    expect(converted(map)).toMatchObject({ text: map.replace(wrong, ""), faults: [] });
  });

  it("has plain links in place of a direct junction", () => {
    const map = mapOf(
      straightRoad({ length: 100, link: toJunction("successor") }),
      straightRoad({ id: 2, x: 100, link: toJunction("predecessor") }),
      '<junction id="9" type="direct"><connection id="0" incomingRoad="1" linkedRoad="2" contactPoint="start"><laneLink from="-1" to="-2"/></connection></junction>',
    );
    const { network, faults } = converted(map);
    const lane = (road, id) => network.roads.get(road).sections[0].lanes.find((found) => found.id === id);
    expect(network.roads.get("1").successor).toMatchObject({ elementType: "road", elementId: "2" });
    expect([lane("1", -1).successors, lane("2", -2).predecessors]).toEqual([[-2], [-1]]);
    expect([network.junctions.size, faults]).toEqual([0, []]);
  });
});
