import { FULL_TURN } from "../../geometry/angle";
import { boxCorners, type Box } from "../../geometry/box";
import { clamp } from "../../geometry/scalar";
import { distance, offsetPose, toLocal, type Pose, type Vector } from "../../geometry/vector";
import { routePoints, type Route as LaneRoute } from "../../road/route";
import type { Condition, Metric } from "../../scenario/model/condition";
import type { Route, Trajectory } from "../../scenario/model/path";
import { memoize } from "../../support/memoize";
import { formatQuantity } from "../explain/wording";
import type { Figure, Scene, TargetGeometry } from "../scene";
import type { Actor } from "./actor";
import { targetOf, type GapTest } from "./conditions/distances";
import { entityMeterFor } from "./conditions/meterFor";
import { layOutPath } from "./paths/layOutPath";
import type { Path } from "./paths/path";
import { advance } from "./places/advance";
import { signedDistance, type Solid } from "./places/distance";
import { facing, placeAt, roadHeading } from "./places/place";
import { resolvePosition, resolveRoute } from "./places/resolvePosition";
import { World } from "./world";

const CIRCLE_POINTS = 48;
const MOST_LINE_POINTS = 200;

/** Places things for the canvas by the same rules as a run. */
export const standardGeometry: TargetGeometry = {
  position(scene, position, actor) {
    const world = worldOf(scene);
    const place = resolvePosition(position, world, world.actor(actor ?? ""));
    return place && { x: place.x, y: place.y, heading: place.heading };
  },
  route(scene, route) {
    const lanes = routeIn(scene, route);
    return lanes ? routePoints(lanes) : [];
  },
  trajectory: (scene, trajectory, actor) =>
    pathIn(scene, trajectory, actor)?.nodes.map(({ x, y }) => ({ x, y })) ?? [],
  condition: (scene, condition) => figuresOf(condition, worldOf(scene)),
};

export function routeIn(scene: Scene, route: Route): LaneRoute | undefined {
  return resolveRoute(route, worldOf(scene));
}

export function pathIn(scene: Scene, trajectory: Trajectory, actor?: string): Path | undefined {
  const world = worldOf(scene);
  const follower = world.actor(actor ?? "");
  return layOutPath(trajectory, (position) => resolvePosition(position, world, follower), follower?.place);
}

/** Holds only the entities that are present, and finds a lane only for those that are asked about. */
class SceneWorld extends World {
  constructor(private readonly scene: Scene) {
    super(scene.scenario, scene.network);
  }

  override actor(name: string): Actor | undefined {
    const [actor, state] = [super.actor(name), this.scene.entities.get(name)];
    if (!actor || !state) return undefined;
    if (!actor.present) {
      actor.present = true;
      actor.speed = state.speed;
      actor.teleport(placeAt(this.network, state, actor.accepts));
      actor.finishStep(0, 0);
    }
    return actor;
  }
}

const worldOf = memoize((scene: Scene): World => new SceneWorld(scene));

function figuresOf({ test, triggering }: Condition, world: World): Figure[] {
  const subjects = world.actorsNamed(triggering?.names ?? []).filter(({ name }) => world.actor(name));
  switch (test.kind) {
    case "reachPosition": {
      const center = resolvePosition(test.position, world);
      return center ? [circle(center, test.tolerance)] : [];
    }
    case "distance":
    case "relativeDistance":
    case "timeHeadway":
    case "timeToCollision":
      return subjects.flatMap((subject) => gapFigure(test, subject, world) ?? []);
    case "clearance":
      return subjects.map((subject) => {
        const [back, front] = [-test.backward, test.forward];
        return {
          kind: "line",
          points: alongLane(subject, back, front, world),
          label: `${front - back} m clear`,
        };
      });
    default:
      return [];
  }
}

function circle({ x, y, heading }: Pose, radius: number): Figure {
  const at = (turn: number): Vector => offsetPose({ x, y, heading: heading + turn }, radius, 0);
  const points = Array.from({ length: CIRCLE_POINTS }, (_, index) => at((index * FULL_TURN) / CIRCLE_POINTS));
  return { kind: "zone", points, center: { x, y, heading }, ends: [at(Math.PI), at(0)] };
}

function gapFigure(test: GapTest, subject: Actor, world: World): Figure | undefined {
  const target = targetOf(test, world)();
  const gap = target ? signedDistance(world.network, subject, target, test.metric) : Infinity;
  if (!target || !Number.isFinite(gap)) return undefined;
  const meter = entityMeterFor(test, world);
  const time = meter?.gauge.quantity === "time" ? meter.read(subject) : NaN;
  const parts = [
    formatQuantity(Math.abs(gap), "distance", 1),
    ...(Number.isNaN(time) ? [] : [formatQuantity(time, "time")]),
  ];
  return {
    kind: "line",
    points: gapLine(test.metric, subject, target, gap, world),
    label: parts.join(" · "),
  };
}

/** With `freespace`, the line runs from box to box. */
function gapLine(metric: Metric, subject: Actor, target: Solid, gap: number, world: World): Vector[] {
  const { type, freespace, coordinateSystem } = metric;
  const { place, box } = subject;
  if (type === "euclidean" || coordinateSystem === "trajectory") {
    return freespace
      ? nearestPoints(subject.outline, target.outline)
      : [place, target.place].map(({ x, y }) => ({ x, y }));
  }
  const side = Math.sign(gap);
  const edge =
    type === "lateral" ? box.centerY + (side * box.width) / 2 : box.centerX + (side * box.length) / 2;
  const start = freespace ? edge : 0;
  const isOnRoad = coordinateSystem === "road" || coordinateSystem === "lane";
  if (isOnRoad && type === "longitudinal") return alongLane(subject, start, start + gap, world);
  const heading =
    isOnRoad && place.lane ? roadHeading(place) : coordinateSystem === "world" ? 0 : place.heading;
  const frame = { x: place.x, y: place.y, heading: heading + (type === "lateral" ? Math.PI / 2 : 0) };
  return [offsetPose(frame, start, 0), offsetPose(frame, start + gap, 0)];
}

function alongLane(actor: Actor, from: number, to: number, { network }: World): Vector[] {
  const { place } = actor;
  if (!network || !place.lane) return [];
  const count = clamp(Math.ceil(Math.abs(to - from) / 2), 1, MOST_LINE_POINTS);
  return Array.from({ length: count + 1 }, (_, index) => {
    const { x, y } = advance(
      network,
      place,
      (from + ((to - from) * index) / count) * facing(place),
      actor,
    ).place;
    return { x, y };
  });
}

function nearestPoints(a: Box, b: Box): Vector[] {
  const pairs = [
    ...boxCorners(a).map((corner) => [corner, nearestIn(b, corner)] as const),
    ...boxCorners(b).map((corner) => [nearestIn(a, corner), corner] as const),
  ];
  return [...pairs.reduce((best, pair) => (distance(...pair) < distance(...best) ? pair : best))];
}

function nearestIn(box: Box, point: Vector): Vector {
  const { x, y } = toLocal(box, point);
  return offsetPose(box, clamp(x, -box.length / 2, box.length / 2), clamp(y, -box.width / 2, box.width / 2));
}
