import { turnBetween } from "../../geometry/angle";
import { locate } from "../../road/locate";
import type { RoadNetwork } from "../../road/network";
import type { Performed, Preview, Sample } from "../../scenario/convert/preview";
import type { Scenario } from "../../scenario/model/scenario";
import type { NodeId } from "../../xml/tree";
import { roundTime } from "../core/eventLog";
import type { Run } from "../run";
import { stateAtSample } from "../sampling";
import { sceneAt } from "../scene";
import { routeIn } from "../standard/geometry";

export function previewOf(scenario: Scenario, network: RoadNetwork | undefined, run: Run): Preview {
  const { step, duration } = run;
  const tracks = new Map(run.tracks.toReversed().map((track) => [track.entity, track]));
  const firings = new Map(run.events.map(({ event, times }) => [event, times]));
  const performances = new Map<NodeId, Performed[]>();
  for (const { action, entity, start, end, outcome } of run.events.flatMap(({ spans }) => spans)) {
    if (entity === undefined || outcome === "noEffect") continue;
    performances.set(action, [...(performances.get(action) ?? []), { entity, start, end }]);
  }

  const sampleOf = (entity: string, time: number): Sample | undefined => {
    const track = tracks.get(entity);
    const state = track && stateAtSample(track, Math.round(time / step));
    return state && { ...state, time: roundTime(time) };
  };
  return {
    step,
    duration,
    sampleOf,
    samplesOf(entity, from, to, interval) {
      const samples: Sample[] = [];
      for (let index = 0; roundTime(from + index * interval) <= roundTime(to); index++) {
        const [previous, sample] = [samples.at(-1), sampleOf(entity, from + index * interval)];
        if (!sample) break;
        const heading = previous
          ? previous.heading + turnBetween(previous.heading, sample.heading)
          : sample.heading;
        samples.push({ ...sample, heading });
      }
      return samples;
    },
    facingOf(entity, time) {
      const sample = sampleOf(entity, time);
      const location = sample && network && locate(network, sample, { heading: sample.heading });
      return sample && location && Math.cos(sample.heading - location.roadHeading) < 0 ? -1 : 1;
    },
    firingsOf: (event) => firings.get(event) ?? [],
    performancesOf: (action) => performances.get(action) ?? [],
    roadsOf(route) {
      const legs = routeIn(sceneAt(scenario, network, run), route)?.legs ?? [];
      const roads = legs.map(({ lane, direction }) => ({ road: lane.road, direction }));
      return roads.filter(({ road }, index) => road !== roads[index - 1]?.road);
    },
  };
}
