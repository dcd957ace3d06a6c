import type { Pose } from "../../geometry/vector";
import { decode } from "../../xml/encoding";
import { InputError } from "../../xml/inputError";
import { hasLateDeclaration, maskLateDeclaration } from "../../xml/syntax";
import type { SignalController } from "../furniture";
import type { Junction, Road, RoadNetwork, RoadProblem } from "../network";
import { BrokenElement, child, number, text, type Element } from "./element";
import { junctionLinkProblems, roadLinkProblems } from "./linkProblems";
import { reporter } from "./problems";
import { readController } from "./readFurniture";
import { readJunction, readRoad } from "./readRoad";
import { streamElements, type ElementListener } from "./streamElements";

/** A network while it is being filled. */
interface Draft extends RoadNetwork {
  readonly roads: Map<string, Road>;
  readonly junctions: Map<string, Junction>;
  readonly controllers: SignalController[];
  readonly problems: RoadProblem[];
  /** From the header, which comes before the roads. */
  offset?: Pose;
}

const LATE_DECLARATION: RoadProblem = {
  code: "text-before-declaration",
  severity: "info",
  roadId: undefined,
  line: 1,
  message: "A comment or blank lines stand before the XML declaration. Stricter readers refuse that.",
};

/** Reads what it can of an OpenDRIVE map, and throws `InputError` only when that is nothing. */
export function readRoadNetwork(bytes: Uint8Array, file: string): RoadNetwork {
  const reading = readRoadNetworkInSlices(bytes, file);
  for (;;) {
    const slice = reading.next();
    if (slice.done) return slice.value;
  }
}

/** As `readRoadNetwork`, but pauses often, each time with the share that is done. */
export function* readRoadNetworkInSlices(bytes: Uint8Array, file: string): Generator<number, RoadNetwork> {
  const network: Draft = { file, roads: new Map(), junctions: new Map(), controllers: [], problems: [] };
  const written = decode(bytes, file).text;
  if (hasLateDeclaration(written)) network.problems.push(LATE_DECLARATION);
  yield* streamElements(maskLateDeclaration(written), listenerFor(network));
  for (const road of network.roads.values()) {
    network.problems.push(...roadLinkProblems(network, road));
    yield 1;
  }
  for (const junction of network.junctions.values())
    network.problems.push(...junctionLinkProblems(network, junction));
  network.problems.sort((a, b) => a.line - b.line);
  const firstError = network.problems.find(({ severity }) => severity === "error");
  if (network.roads.size === 0 && firstError) {
    throw new InputError({ file, line: firstError.line }, `no road can be read. ${firstError.message}`);
  }
  return network;
}

function listenerFor(network: Draft): ElementListener {
  const { file, problems } = network;
  let hasRoot = false;
  return {
    root(name, line) {
      hasRoot = true;
      if (name === "OpenDRIVE") return;
      const found = name === "OpenSCENARIO" ? "an OpenSCENARIO file" : `a <${name}> file`;
      throw new InputError({ file, line }, `this is ${found}, not an OpenDRIVE road`);
    },
    element: (element) => addElement(network, element),
    fault({ line, cause, lost }) {
      if (!hasRoot) throw new InputError({ file, line }, `this is not an OpenDRIVE road: ${cause}`);
      const report = reporter(problems, lost?.name ?? "damaged map", lost?.id);
      report("malformed-xml", line, lost ? `${cause}, so the ${lost.name} is left out` : cause);
    },
  };
}

function readOffset(network: Draft, element: Element | undefined): void {
  if (!element) return;
  const offset = {
    x: number(element, "x", 0),
    y: number(element, "y", 0),
    heading: number(element, "hdg", 0),
  };
  if (offset.x === 0 && offset.y === 0 && offset.heading === 0) return;
  network.offset = offset;
  network.problems.push({
    code: "header-offset",
    severity: "info",
    roadId: undefined,
    line: element.line,
    message:
      "The header's offset moves the whole map, as in esmini. openPASS 0.8 ignores it, so world positions differ there.",
  });
}

function addElement(network: Draft, element: Element): void {
  const report = reporter(network.problems, element.name, text(element, "id"));

  function add<Part extends Road | Junction>(parts: Map<string, Part>, part: Part): void {
    const first = parts.get(part.id);
    if (first)
      report("duplicate-id", part.line, `its id is already used on line ${first.line}, so it is left out`);
    else parts.set(part.id, part);
  }

  try {
    if (element.name === "road") add(network.roads, readRoad(element, report, network.offset));
    else if (element.name === "junction") add(network.junctions, readJunction(element, report));
    else if (element.name === "controller") network.controllers.push(readController(element));
    else if (element.name === "header") readOffset(network, child(element, "offset"));
  } catch (error) {
    if (!(error instanceof BrokenElement)) throw error;
    report(
      element.name === "road" ? "broken-road" : "broken-part",
      error.line,
      `${error.message}, so the ${element.name} is left out`,
    );
  }
}
