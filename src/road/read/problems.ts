import { capitalised } from "../../support/wording";
import type { RoadProblem } from "../network";
import type { Report } from "./element";

const ERRORS = new Set<RoadProblem["code"]>(["malformed-xml", "broken-road", "broken-part", "duplicate-id"]);

/** A `Report` that adds to `problems`, in the name of one road, junction or controller. */
export function reporter(problems: RoadProblem[], kind: string, id: string | undefined): Report {
  const subject = id === undefined ? `A ${kind}` : `${capitalised(kind)} ${id}`;
  return (code, line, cause) => {
    const severity = ERRORS.has(code) ? "error" : "warning";
    problems.push({
      code,
      severity,
      roadId: kind === "road" ? id : undefined,
      line,
      message: `${subject}: ${cause}.`,
    });
  };
}
