import { readFileSync } from "node:fs";
import { headwayBelow, inLane, OPENPASS } from "../../src/project/examples/example";
import { type ActorPlan, projectFromPlan } from "../../src/project/plan";
import { bytesOf } from "../../src/project/project";
import { speedAction } from "../../src/scenario/tags/actions";
import { afterTime } from "../../src/scenario/tags/conditions";
import { event } from "../../src/scenario/tags/storyboard";
import { newDocument } from "../../src/xml/build";
import type { NamedFile } from "../support/editor";

const LANES = 3;
const SPACING = 9;

/** The files of an openPASS scenario, its own first. Half of the events wait for a time, half for a headway. */
export function crowdedScenario(entities: number, eventsEach: number): NamedFile[] {
  const nameOf = (index: number): string => (index === 0 ? "Ego" : `Car${index}`);
  const actors = Array.from({ length: entities }, (_, index): ActorPlan => ({
    name: nameOf(index),
    model: "car_bmw_3",
    position: inLane(-1 - (index % LANES), 10 + SPACING * Math.floor(index / LANES)),
    speed: 15,
    events: Array.from({ length: eventsEach }, (_, number) =>
      event({
        name: `Event ${index}.${number}`,
        conditions: [
          number % 2
            ? afterTime(2 * number)
            : headwayBelow(0.1, nameOf(index), nameOf((index + LANES) % entities)),
        ],
        action: speedAction(14 + (number % 3), { shape: "linear", dimension: "rate", value: 1 }),
      }),
    ),
  }));
  const road = { path: "Bend.xodr", bytes: readFileSync("src/project/examples/Bend.xodr") };
  const plan = {
    name: `Crowd of ${entities}`,
    description: "",
    date: "2026-01-01T00:00:00",
    dialect: OPENPASS,
    road,
    actors,
    endTime: 20,
  };
  return [...projectFromPlan(plan, newDocument).files].map(([name, file]) => ({
    name,
    buffer: Buffer.from(bytesOf(file)),
  }));
}
