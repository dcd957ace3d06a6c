import { expect, it } from "vitest";
import { VERSIONS } from "../read/dialect";
import { childOrder, elementType, typeAt } from "./schema";
import { skeleton } from "./skeleton";

const attribute = (type, name, version) =>
  elementType(type, version).attributes.find((own) => own.name === name);

it("tells the versions apart", () => {
  const states = VERSIONS.map((version) => attribute("TimeHeadwayCondition", "alongRoute", version));
  expect(states.map(({ required, deprecated }) => [required, deprecated])).toEqual([
    [true, false],
    [false, true],
    [false, true],
    [false, true],
  ]);
  expect(attribute("SpeedCondition", "direction", "1.1")).toBeUndefined();
  expect(VERSIONS.map((version) => attribute("SpeedCondition", "rule", version).values.length)).toEqual([
    3, 6, 6, 6,
  ]);
});

it("types an element by its place, not by its name", () => {
  const typeOf = (path) =>
    typeAt(
      path.split("/").map((name) => ({ name, children: [] })),
      "1.2",
    )?.name;
  const global = "OpenSCENARIO/Storyboard/Init/Actions/GlobalAction";
  expect(typeOf(`${global}/ParameterAction/SetAction`)).toBe("ParameterSetAction");
  expect(typeOf(`${global}/VariableAction/SetAction`)).toBe("VariableSetAction");
  expect(typeOf(`${global}/Invented`)).toBeUndefined();
});

it("orders children over all versions", () => {
  expect(childOrder("Act")).toEqual(["ManeuverGroup", "StartTrigger", "StopTrigger"]);
  expect(childOrder("Shape")).toEqual(["Polyline", "Clothoid", "ClothoidSpline", "Nurbs"]);
});

it.each(VERSIONS)(
  "describes every type that a %s scenario can hold, each with a smallest form",
  (version) => {
    const types = new Set(["ScenarioFile"]);
    for (const type of types) for (const child of elementType(type, version).children) types.add(child.type);
    const isEmpty = (type) => {
      const { attributes, children, hasText } = elementType(type, version);
      return attributes.length + children.length === 0 && !hasText;
    };
    const empty = [
      "None",
      "DeleteEntityAction",
      "TrafficStopAction",
      "RandomRouteAction",
      "DisconnectTrailerAction",
    ];
    expect(empty).toEqual(expect.arrayContaining([...types].filter(isEmpty)));
    expect([...types].map((type) => skeleton({ name: type, type }, version, "Ego").name)).toEqual([...types]);
  },
);

it("gives a smallest form one alternative, and as many children as it needs", () => {
  const { content } = skeleton({ name: "Polyline", type: "Polyline" }, "1.0", "Ego");
  const vertex = {
    name: "Vertex",
    attributes: { time: "0" },
    content: [{ content: [{ name: "WorldPosition" }] }],
  };
  expect(content).toMatchObject([vertex, vertex]);
});
