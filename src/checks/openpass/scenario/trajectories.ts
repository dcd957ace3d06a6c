import { rounded } from "../../../support/numbers";
import { setAttributes } from "../../../xml/edit";
import { editFix, removeFix, setFix } from "../../fixes";
import { replacementsFor } from "../../suggest";
import { applyRule } from "../grammar/applyRule";
import { checkAttributes } from "../grammar/attributes";
import {
  atLeastOne,
  choice,
  double,
  forSchema,
  holding,
  one,
  optional,
  type Rule,
  text,
} from "../grammar/rule";
import type { Parameters } from "../grammar/scope";
import type { Visit } from "../grammar/visit";
import { checkIgnoredNumber, reportIgnored } from "./ignored";
import { checkLocalParameters, DECLARATIONS, parametersOf } from "./parameters";
import { positionOf } from "./positions";

const VERTEX: Rule = {
  attributes: { time: double({ parameters: "entry" }) },
  children: [positionOf("in a trajectory", "WorldPosition")],
};

const POLYLINE: Rule = { children: [atLeastOne("Vertex", VERTEX)], also: checkHeadings };

const TRAJECTORY: Rule = {
  attributes: { name: text({ parameters: "entry", fallback: "Trajectory" }), closed: forSchema(false) },
  children: [one("Shape", holding(choice("shape", { Polyline: POLYLINE })))],
  also(visit) {
    if (visit.flag("closed")) reportIgnored(visit, "closed", false, "the trajectory is driven once.");
    if (!visit.scope.entryParameters) checkLocalParameters(visit);
  },
};

const TIMING: Rule = {
  attributes: {
    domainAbsoluteRelative: text({ fallback: "relative" }),
    scale: double({ fallback: 1 }),
    offset: double({ fallback: 0 }),
  },
  also(visit) {
    const outcome = "vertex times count as written, from the moment the event fires.";
    checkIgnoredNumber(visit, "scale", 1, outcome);
    checkIgnoredNumber(visit, "offset", 0, outcome);
  },
};

export const FOLLOW_TRAJECTORY: Rule = {
  children: [
    choice("trajectory", {
      Trajectory: TRAJECTORY,
      CatalogReference: {
        attributes: { catalogName: text({ fallback: "TrajectoryCatalog" }), entryName: text() },
        also: checkEntry,
      },
    }),
    optional("TrajectoryFollowingMode", {}),
    optional("TimeReference", holding(optional("Timing", TIMING))),
  ],
  also: (visit) =>
    checkIgnoredNumber(visit, "initialDistanceOffset", 0, "the trajectory is driven from its start."),
};

function checkEntry(reference: Visit): void {
  const { trajectories } = reference.scope;
  const name = reference.text("entryName");
  if (name === undefined) return;
  const entries = trajectories && reference.at(trajectories).child("Catalog")?.children("Trajectory");
  if (!entries) {
    reference.error(
      "trajectory-catalog-missing",
      `openPASS has no trajectory catalog in which to find "${name}", and refuses the file. Set the trajectory catalog's path to a catalog file.`,
    );
    return;
  }
  const index = entries.findIndex((entry) => entry.text("name") === name);
  const entry = entries[index];
  // openPASS reads the name of each entry that it passes on its way.
  for (const passed of entries.slice(0, index + 1)) checkAttributes(passed, { name: text() });
  if (!entry) return reportUnknownEntry(reference, name, entries);

  const entryParameters = parametersOf(entry.element);
  const declarations = entry.child("ParameterDeclarations");
  if (declarations) applyRule(declarations, DECLARATIONS);
  for (const assignment of reference.child("ParameterAssignments")?.children("ParameterAssignment") ?? []) {
    checkAssignment(assignment, entryParameters);
  }
  applyRule(entry.at(entry.element, { ...entry.scope, entryParameters }), TRAJECTORY);
}

function reportUnknownEntry(reference: Visit, name: string, entries: readonly Visit[]): void {
  const names = entries.flatMap((entry) => entry.text("name") ?? []);
  const { id } = reference.element;
  reference.error(
    "entry-unknown",
    `The trajectory catalog has no "${name}", so openPASS refuses the file. Choose one of its trajectories.`,
    {
      attribute: "entryName",
      fixes: replacementsFor(name, names).map((entryName) => setFix(`Use ${entryName}`, id, { entryName })),
    },
  );
}

function checkAssignment(assignment: Visit, { declared }: Parameters): void {
  const name = assignment.text("parameterRef");
  const parameter = declared.get(name ?? "");
  checkAttributes(assignment, { parameterRef: text(), value: { type: parameter?.type ?? "string" } });
  if (name === undefined || parameter) return;
  assignment.error(
    "assignment-unknown",
    `The trajectory declares no parameter ${name}, so openPASS refuses the file. Assign one that it declares.`,
    { attribute: "parameterRef", fixes: [removeFix("Remove the assignment", assignment.element.id)] },
  );
}

function checkHeadings(polyline: Visit): void {
  const points = polyline
    .children("Vertex")
    .flatMap((vertex) => vertex.child("Position", "WorldPosition") ?? []);
  const lacking = points.filter(({ element }) => element.attributes.h === undefined);
  const [first] = lacking;
  if (!first) return;
  const fix = editFix("Face along the path", (xml) =>
    lacking.reduce(
      (edited, point) => setAttributes(edited, point.element.id, { h: headingAt(points, point) }),
      xml,
    ),
  );
  const subject = lacking.length > 1 ? `${lacking.length} vertices have` : "This vertex has";
  first.error(
    "attribute-missing",
    `${subject} no heading, so openPASS refuses the file. Give every vertex one.`,
    {
      attribute: "h",
      fixes: [fix],
    },
  );
}

function headingAt(points: readonly Visit[], point: Visit): number {
  const index = points.indexOf(point);
  const [from, to] = [points[index - 1] ?? point, points[index + 1] ?? point];
  const along = (axis: string): number => (to.number(axis) ?? 0) - (from.number(axis) ?? 0);
  return rounded(Math.atan2(along("y"), along("x")), 4);
}
