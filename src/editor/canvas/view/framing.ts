import { type Bounds, boundsOf } from "../../../geometry/bounds";
import { distance, offsetPose, type Vector } from "../../../geometry/vector";
import type { RoadNetwork } from "../../../road/network";
import { referencePose } from "../../../road/referenceLine";
import { networkBounds } from "../../../road/spatialIndex";

import { stateAt } from "../../../sim/sampling";
import { type EditorState, useEditor } from "../../store/store";
import { drawnEntities, isRunCurrent } from "../entities/drawnEntities";
import { startsOf } from "../entities/starts";
import { trackLines } from "../entities/trackLine";
import { type Camera, fitted, isInView, type WorldPoint } from "./camera";
import { endOfAction } from "./endOfAction";
import { followIfNeeded, leadOf } from "./follow";
import { glideTo, setCamera } from "./moveCamera";

/** In pixels for each metre: the closest that a fit goes, and the furthest at which cars still look like cars. */
const CLOSE = 13;
const LEGIBLE = 5;
const DISTANT = 2;
/** In metres. */
const MARGIN = 6;
const NEIGHBOURHOOD = 160;
const OPENING_STRETCH = 100;

let framed: Pick<EditorState, "generation" | "network"> | undefined;

export function isFramed({ generation, network }: EditorState): boolean {
  return framed?.generation === generation && framed.network === network;
}

/** Frames each project once, as soon as its road and its first run are there. */
export function watchFraming(): () => void {
  const frameWhenReady = (state: EditorState): void => {
    const hasRun = isRunCurrent(state) || state.previewError !== undefined;
    if (isFramed(state) || !hasRun || state.roadProgress !== undefined) return;
    framed = { generation: state.generation, network: state.network };
    useEditor.setState({ following: undefined, tool: "select" });
    setCamera(openingView(state));
    followIfNeeded(useEditor.getState());
  };
  frameWhenReady(useEditor.getState());
  return useEditor.subscribe(frameWhenReady);
}

export function fitAction(): void {
  const state = useEditor.getState();
  const here = drawnEntities(state).map(({ pose }) => pose);
  const points = [...actionPoints(state), ...here];
  if (points.length > 0) fit(boundsOf(points, MARGIN));
  else fitRoad();
}

export function fitRoad(): void {
  const { network } = useEditor.getState();
  const bounds = network && networkBounds(network);
  if (bounds) fit(bounds);
}

/** Shows all of the points, zooming out as far as vehicles can still be told apart; failing that, the first. */
export function reveal(points: readonly WorldPoint[]): void {
  const { camera } = useEditor.getState();
  const [first] = points;
  const shows = (point: WorldPoint): boolean => isInView(camera, point, 16);
  if (!first || points.every(shows)) return;
  const all = fitted(camera, boundsOf(points, MARGIN), camera.scale);
  const isLegible = all.scale >= Math.min(camera.scale, DISTANT);
  if (!isLegible && shows(first)) return;
  useEditor.setState({ following: undefined });
  glideTo(isLegible ? all : { ...camera, x: first.x, y: first.y });
}

function fit(bounds: Bounds): void {
  useEditor.setState({ following: undefined });
  glideTo(fitted(useEditor.getState().camera, bounds, CLOSE));
}

/** The whole action where its vehicles stay legible, and else the group in which it starts. */
function openingView(state: EditorState): Camera {
  const { camera, network } = state;
  const lead = leadOf(state);
  if (!lead) return network ? emptyRoadView(camera, network) : camera;
  const whole = fitted(camera, boundsOf([lead.pose, ...actionPoints(state)], MARGIN), CLOSE);
  if (whole.scale >= LEGIBLE) return whole;
  const byDistance = drawnEntities(state)
    .map(({ pose }) => ({ pose, away: distance(pose, lead.pose) }))
    .sort((a, b) => a.away - b.away);
  // The nearest other one is what the scenario is about, even where it starts further off.
  const group = byDistance.filter(({ away }, index) => away < NEIGHBOURHOOD * (index === 1 ? 2 : 1));
  const ahead = offsetPose(lead.pose, lead.speed ?? 0, 0);
  return fitted(camera, boundsOf([ahead, ...group.map(({ pose }) => pose)], 2 * MARGIN), CLOSE);
}

/** Close enough to drop a car into a lane: at the first junction, or else where the first road begins. */
function emptyRoadView(camera: Camera, network: RoadNetwork): Camera {
  const roads = [...network.roads.values()];
  const connector = roads.find(({ junctionId }) => junctionId !== undefined);
  const [bounds, first] = [networkBounds(network), roads[0]];
  if (!bounds || !first) return camera;
  if (connector) {
    const middle = referencePose(connector, connector.length / 2);
    return fitted(camera, boundsOf([middle], OPENING_STRETCH / 2.5), CLOSE);
  }
  const ends = [0, Math.min(first.length, OPENING_STRETCH)].map((s) => referencePose(first, s));
  return fitted(camera, boundsOf(ends, MARGIN), CLOSE);
}

function actionPoints(state: EditorState): Vector[] {
  const { run } = state;
  const starts = [...startsOf(state).values()];
  if (!run) return starts;
  const end = endOfAction(run);
  const paths = run.tracks.flatMap((track) => [
    ...trackLines(track).flatMap((line) => line.filter(({ sample }) => sample * run.step <= end)),
    stateAt(run, track, end) ?? [],
  ]);
  return [...starts, ...paths.flat()];
}
