import { describe, expect, it } from "vitest";
import { resolveProject } from "../../project/resolve";
import { networkOf, openTexts } from "../../project/testing";
import { sceneAt } from "../scene";
import { standardGeometry } from "./geometry";
import { after, CAR, event, inLane, laneChange, noteCodes, reportOf, runSketch } from "./testing";
import { start, stateOf, teleport, textsOfSketch, within } from "./testing";

const fitted = (parts) => CAR.replace("<Properties/>", `<Properties/>${parts}`);
const HITCH = '<TrailerHitch dx="-1"/>';
const TRAILER = fitted(`${HITCH}<TrailerCoupler dx="4"/>`);
const towing = (name) => within("Trailer", `<TrailerRef entityRef="${name}"/>`);
const couple = (name) =>
  within("PrivateAction/TrailerAction", `<ConnectTrailerAction trailerRef="${name}"/>`);
const UNCOUPLE = within("PrivateAction/TrailerAction", "<DisconnectTrailerAction/>");

const TRAIN = {
  cars: { Ego: start(-2, 100, 10), Van: "" },
  models: { Ego: fitted(HITCH + towing("Van")), Van: TRAILER },
};
const train = (events = "") => runSketch({ ...TRAIN, events });

describe("a trailer", () => {
  it("appears behind its tractor without any Init action, and keeps up", () => {
    const run = train();
    expect([0, 5].map((time) => stateOf(run, "Van", time)!.x)).toEqual([95, expect.closeTo(145)]);
    expect([stateOf(run, "Van", 5)!.speed, noteCodes(run)]).toEqual([10, []]);
  });

  it("does not keep the canvas from placing positions", () => {
    const project = openTexts(textsOfSketch(TRAIN));
    const { scenario } = resolveProject(project);
    const { position } = scenario.storyboard.init.actions[0]!.action;
    const scene = sceneAt(scenario, networkOf(project), train());
    expect(standardGeometry.position(scene, position)).toEqual({ x: 100, y: -5.25, heading: 0 });
  });

  it("lags in a lane change, with its coupler on the hitch", () => {
    const run = train(event("Go", after(-1), laneChange(-1)));
    const [ego, van] = [stateOf(run, "Ego", 0.6)!, stateOf(run, "Van", 0.6)!];
    expect(van.heading).toBeGreaterThan(0);
    expect(van.heading).toBeLessThan(ego.heading / 2);
    expect(van.y + 4 * Math.sin(van.heading)).toBeCloseTo(ego.y - Math.sin(ego.heading), 6);
    expect(stateOf(run, "Van", 10)!.y).toBeCloseTo(-1.75);
  });

  it("jumps and vanishes with its tractor", () => {
    const remove = within(
      "GlobalAction",
      '<EntityAction entityRef="Ego"><DeleteEntityAction/></EntityAction>',
    );
    const run = train(event("Jump", after(0.95), teleport(inLane(-3, 50))) + event("Go", after(3), remove));
    expect(stateOf(run, "Van", 1.1)).toMatchObject({ x: 45, y: -8.75, heading: 0 });
    expect(stateOf(run, "Van", 4)).toBeUndefined();
  });

  it("rolls on in its own lane once it is uncoupled", () => {
    const run = train(event("Drop", after(1), UNCOUPLE) + event("Go", after(2), laneChange(-1)));
    expect(stateOf(run, "Van", 6)).toMatchObject({ x: expect.closeTo(155), y: -5.25 });
  });

  it("can be coupled later, but not to itself or without a coupler", () => {
    const run = runSketch({
      cars: { Ego: start(-2, 100, 10), Van: start(-2, 95, 0), Car: start(-1, 50, 0) },
      models: { Ego: TRAILER, Van: TRAILER },
      events: ["Van", "Ego", "Car"].map((name) => event(name, after(1), couple(name))).join(""),
    });
    expect([1, 2].map((time) => stateOf(run, "Van", time)!.x)).toEqual([95, expect.closeTo(115)]);
    expect(["Ego", "Car"].map((name) => reportOf(run, name).spans[0]!.reason)).toEqual([
      "Ego would be towing itself.",
      "Car has no trailer coupler.",
    ]);
  });

  it("is named as left out where it is no entity", () => {
    const own = within("Trailer/Trailer", TRAILER);
    const run = runSketch({ cars: { Ego: start(-2, 100, 10) }, models: { Ego: fitted(HITCH + own) } });
    expect(run.notes.map(({ message }) => message)).toEqual([
      expect.stringContaining("trailers that are not"),
    ]);
  });
});
