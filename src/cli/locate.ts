import type { Command } from "commander";
import { buffer } from "node:stream/consumers";
import { csvRow, parseCsv, type Cell, type CsvRow } from "../project/csv";
import { drivingPose } from "../road/lanes";
import { locate } from "../road/locate";
import type { RoadNetwork } from "../road/network";
import { findLane } from "../road/placeFit";
import { readRoadNetwork } from "../road/read/readRoadNetwork";
import { rounded } from "../support/numbers";
import { decode } from "../xml/encoding";
import { formatPlace, InputError } from "../xml/inputError";
import { EXIT, UsageError } from "./support/exit";
import { readBytes } from "./support/files";

/** One direction of lookup. `answer` throws `InputError` for a row that has none. */
interface Lookup {
  readonly needs: readonly string[];
  readonly gives: readonly string[];
  readonly answer: (network: RoadNetwork, row: Row) => Cell[];
}

interface Row {
  readonly text: (column: string) => string;
  readonly number: (column: string, fallback?: number) => number;
  readonly fail: (cause: string) => never;
}

const DECIMALS = 6;

const INPUT = "standard input";
const EXPECTED = "a header with the columns road,lane,s[,offset] or x,y";
const HELP = `
Reads CSV from standard input and writes one row for each row read:
  road,lane,s[,offset]  gives  x,y,heading         (that of the lane's traffic, in radians)
  x,y                   gives  road,lane,s,offset  (the lane under the point, or the nearest)
An offset counts from the middle of the lane, leftwards as seen towards growing s.

Example:
  printf 'road,lane,s\\n1,-1,50\\n' | lanecraft locate Motorway.xodr`;

const LOOKUPS: readonly Lookup[] = [
  {
    needs: ["road", "lane", "s"],
    gives: ["x", "y", "heading"],
    answer(network, row) {
      const s = row.number("s");
      const lane = findLane(network, row.text("road"), row.number("lane"), s);
      if (typeof lane === "string") return row.fail(lane);
      const { x, y, heading } = drivingPose(lane, s, row.number("offset", 0));
      return [x, y, heading].map((value) => rounded(value, DECIMALS));
    },
  },
  {
    needs: ["x", "y"],
    gives: ["road", "lane", "s", "offset"],
    answer(network, row) {
      const found = locate(network, { x: row.number("x"), y: row.number("y") });
      if (!found) return row.fail("no lane is near this point");
      return [found.road.id, found.lane.id, rounded(found.s, DECIMALS), rounded(found.offset, DECIMALS)];
    },
  },
];

export function define(command: Command): void {
  command
    .argument("<road.xodr>", "an OpenDRIVE map")
    .addHelpText("after", HELP)
    .action(async (file: string) => {
      const network = readRoadNetwork(readBytes(file), file);
      for (const { line, severity, message } of network.problems) {
        console.error(`${formatPlace({ file, line })}: ${severity}: ${message}`);
      }
      if (process.stdin.isTTY) console.error(`Reading CSV from ${INPUT}: ${EXPECTED}. End with Ctrl+D.`);
      const { csv, faults } = locateTable(network, decode(await buffer(process.stdin), INPUT).text);
      process.stdout.write(csv);
      for (const fault of faults) console.error(fault);
      if (faults.length > 0) process.exitCode = EXIT.failed;
    });
}

/** A row without an answer stays empty, so that the rows of both tables still match. */
export function locateTable(network: RoadNetwork, text: string): { csv: string; faults: string[] } {
  const [header, ...rows] = parseCsv(text, INPUT);
  if (!header) throw new UsageError(`${INPUT} is empty; it needs ${EXPECTED}`);
  const columns = header.cells.map((name) => name.trim().toLowerCase());
  const lookup = LOOKUPS.find(({ needs }) => needs.every((name) => columns.includes(name)));
  if (!lookup)
    throw new InputError(
      { file: INPUT, line: header.line },
      `expected ${EXPECTED}, not "${header.cells.join(",")}"`,
    );
  const faults: string[] = [];
  const answers = rows.map((row) => {
    try {
      return lookup.answer(network, rowOf(row, columns));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(error.message);
      return lookup.gives.map(() => undefined);
    }
  });
  return { csv: [lookup.gives, ...answers].map(csvRow).join(""), faults };
}

function rowOf({ line, cells }: CsvRow, columns: readonly string[]): Row {
  const fail = (cause: string): never => {
    throw new InputError({ file: INPUT, line }, cause);
  };
  if (cells.slice(columns.length).some(Boolean))
    fail("the row has more cells than the header; is a decimal comma the cause?");
  const text = (column: string): string => cells[columns.indexOf(column)]?.trim() ?? "";
  function number(column: string, fallback?: number): number {
    const written = text(column);
    if (written === "") return fallback ?? fail(`${column} is missing`);
    const value = Number(written.replace("−", "-"));
    const hint = written.includes(",") ? "; write a decimal point, not a comma" : "";
    return Number.isFinite(value) ? value : fail(`${column} "${written}" is not a number${hint}`);
  }
  return { text, number, fail };
}
