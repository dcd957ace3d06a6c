import { checkProject } from "../checks/check";
import { openProject } from "../project/open";
import { bytesOf, type Project } from "../project/project";
import { resolveProject } from "../project/resolve";
import { readRoadNetwork } from "../road/read/readRoadNetwork";
import type { Destination } from "../scenario/convert/translation";
import { convertProject } from "../sim/bake/convertProject";
import type { Run, RunOptions } from "../sim/run";
import { simulate } from "../sim/simulate";
import { TARGETS } from "../sim/targets";
import { memoize } from "../support/memoize";
import { InputError } from "../xml/inputError";

const SECONDS = 6;
/** What a value looks like when it reaches a sentence or a file by mistake. */
const LEAKS = ["NaN", "Infinity", "undefined", "[object ", "[native code]"];

const networkIn = memoize((bytes: Uint8Array) => readRoadNetwork(bytes, "the road"));

/**
 * Saves, reopens, runs, checks, mends and converts the project, and lists what went wrong quietly.
 * A crash is thrown on. To refuse a file with an `InputError` is no fault.
 */
export function faultsOf(saved: Project, to?: Destination): string[] {
  try {
    const files = new Map([...saved.files].map(([path, file]) => [path, bytesOf(file)]));
    const project = openProject(files, saved.scenarioPath);
    const { faults, texts } = exercise(project, to);
    const input = textsIn(saved).join();
    const isLeak = (text: string): boolean =>
      LEAKS.some((word) => text.includes(word) && !input.includes(word));
    return [...faults, ...texts.filter(isLeak).flatMap((text) => text.split("\n").filter(isLeak))];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

function exercise(
  project: Project,
  to: Destination | undefined,
): { readonly faults: string[]; readonly texts: string[] } {
  const resolved = resolveProject(project);
  const { scenario, road } = resolved;
  const network = road && networkIn(road.bytes);
  const variants: RunOptions[] = TARGETS[scenario.target].motions.map((motion, index) => ({
    motion,
    seed: index === 0 ? undefined : index,
  }));
  const runs = variants.map((options) =>
    simulate(scenario, network, { ...options, until: SECONDS, explain: true }),
  );
  const problems = checkProject({ project, resolved, network, run: runs[0] });
  const fixes = problems.flatMap((problem) => problem.fixes?.slice(0, 1) ?? []).slice(0, 3);
  const results = [
    ...fixes.map((fix) => fix.apply(project)),
    ...(to ? [convertProject(project, network, { to }).project] : []),
  ];
  return {
    faults: runs.flatMap(faultsOfRun),
    texts: [
      ...problems.map(({ message }) => message),
      ...runs.flatMap(sentencesOf),
      ...results.flatMap(textsIn),
    ],
  };
}

function faultsOfRun({ notes, tracks }: Run): string[] {
  const isWhole = (values: readonly Float64Array[], sample: number): boolean =>
    values.every((series) => Number.isFinite(series[sample]));
  return [
    ...notes.filter(({ code }) => code === "preview-failed").map(({ message }) => message),
    ...tracks
      .filter(({ x, y, heading, speed }) =>
        x.some((value, sample) => !Number.isNaN(value) && !isWhole([x, y, heading, speed], sample)),
      )
      .map(({ entity }) => `${entity} is present, but its track is not finite`),
  ];
}

function sentencesOf({ notes, events }: Run): string[] {
  return [
    ...notes.map(({ message }) => message),
    ...events.map((event) => event.explanation?.sentence ?? ""),
  ];
}

function textsIn({ files }: Project): string[] {
  const decoder = new TextDecoder();
  return [...files.values()].flatMap((file) => (file.kind === "xml" ? decoder.decode(bytesOf(file)) : []));
}
