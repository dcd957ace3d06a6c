import type { RoadNetwork } from "../../road/network";
import { patchesOf, patchIndex } from "../../road/outline/patches";
import { readRoadNetworkInSlices } from "../../road/read/readRoadNetwork";
import { stretchesOf } from "../../road/spatialIndex";

export interface RoadFile {
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** How much of the time each phase takes, roughly. */
const SHARE = { reading: 0.8, indexing: 0.1, outlining: 0.1 };

/** Reads a map and prepares it for locating and painting. It pauses often, with the share that is done. */
export function* prepareRoad({ path, bytes }: RoadFile): Generator<number, RoadNetwork> {
  const reading = readRoadNetworkInSlices(bytes, path);
  let slice = reading.next();
  for (; !slice.done; slice = reading.next()) yield slice.value * SHARE.reading;
  const network = slice.value;
  const roads = [...network.roads.values()];
  for (const [index, road] of roads.entries()) {
    stretchesOf(road);
    yield SHARE.reading + (SHARE.indexing * index) / roads.length;
  }
  for (const [index, road] of roads.entries()) {
    patchesOf(network)(road);
    yield SHARE.reading + SHARE.indexing + (SHARE.outlining * index) / roads.length;
  }
  patchIndex(network);
  return network;
}

interface Loading {
  /** Called only for a map too large to load at once. */
  readonly onProgress: (share: number) => void;
  readonly onLoad: (network: RoadNetwork) => void;
  readonly onError: (error: unknown) => void;
}

/** In milliseconds: the work between two turns of the page. */
const SLICE = 20;
/** A map this small is there in the same frame as its scenario. */
const SMALL_FILE_BYTES = 100_000;
let latest: { readonly file: RoadFile; readonly network: RoadNetwork } | undefined;

/** Loads a map without holding up the page. Returns a function that cancels. */
export function loadRoad(file: RoadFile, { onProgress, onLoad, onError }: Loading): () => void {
  const work = prepareRoad(file);
  // Unlike a timer, a message is neither delayed nor throttled in a background tab.
  const { port1, port2 } = new MessageChannel();

  function advance(): RoadNetwork | number {
    // The map that a dialog has just shown need not be read again.
    if (latest?.file.bytes === file.bytes && latest.file.path === file.path) return latest.network;
    const deadline = performance.now() + (file.bytes.length < SMALL_FILE_BYTES ? Infinity : SLICE);
    let slice = work.next();
    while (!slice.done && performance.now() < deadline) slice = work.next();
    return slice.value;
  }

  function step(): void {
    let result: RoadNetwork | number;
    try {
      result = advance();
    } catch (error) {
      port1.close();
      return onError(error);
    }
    if (typeof result === "number") {
      port2.postMessage(undefined);
      return onProgress(result);
    }
    port1.close();
    latest = { file, network: result };
    onLoad(result);
  }

  port1.onmessage = step;
  step();
  return () => {
    port1.onmessage = null;
    port1.close();
  };
}
