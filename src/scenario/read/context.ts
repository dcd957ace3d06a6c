import type { XmlElement } from "../../xml/tree";
import type { Dialect, Finding } from "../model/part";
import type { Declaration } from "../model/scenario";
import type { Scope } from "../parameters/scope";
import type { LookUp, Query } from "./sources";

/** All that reading an element depends on, apart from the element. */
export interface ReadContext {
  readonly dialect: Dialect;
  readonly scope: Scope;
  /** The way to other files, on which `remembered` notices what was taken from them. */
  readonly lookUp: LookUp;
  readonly report: (finding: Finding) => void;
  /** The catalog entries that are being read, and how many more references the outermost may follow. */
  readonly nesting?: { readonly entries: readonly XmlElement[]; readonly allowance: { left: number } };
}

type Read<Part> = (element: XmlElement, context: ReadContext) => Part;

/** Whether a look-up still gives what it gave. */
type Answered = (lookUp: LookUp) => boolean;

interface Reading<Part> {
  readonly part: Part;
  readonly dialect: Dialect;
  readonly findings: readonly Finding[];
  readonly parameters: readonly (readonly [string, Declaration | undefined])[];
  readonly answers: readonly Answered[];
}

/**
 * Gives the same part again, and repeats its findings, as long as the element, and the parameters and
 * parts of other files that were used in reading it, are unchanged.
 */
export function remembered<Part>(read: Read<Part>): Read<Part> {
  const readings = new WeakMap<XmlElement, Reading<Part>>();
  return (element, context) => {
    let reading = readings.get(element);
    if (!reading || !stillHolds(reading, context)) {
      reading = record(read, element, context);
      readings.set(element, reading);
    }
    for (const finding of reading.findings) context.report(finding);
    return reading.part;
  };
}

function record<Part>(read: Read<Part>, element: XmlElement, context: ReadContext): Reading<Part> {
  const findings: Finding[] = [];
  const parameters = new Map<string, Declaration | undefined>();
  const answers: Answered[] = [];
  const part = read(element, {
    ...context,
    scope: (name) => {
      const parameter = context.scope(name);
      parameters.set(name, parameter);
      return parameter;
    },
    lookUp: (query, ...key) => {
      const answer = context.lookUp(query, ...key);
      answers.push(answered(query, key, answer));
      return answer;
    },
    report: (finding) => findings.push(finding),
  });
  return { part, dialect: context.dialect, findings, parameters: [...parameters], answers };
}

function answered<Answer, Key extends readonly unknown[]>(
  query: Query<Answer, Key>,
  key: Key,
  answer: Answer,
): Answered {
  return (lookUp) => lookUp(query, ...key) === answer;
}

/** Asking `context` again also tells the readings around this one what it depends on. */
function stillHolds({ dialect, parameters, answers }: Reading<unknown>, context: ReadContext): boolean {
  return (
    dialect.target === context.dialect.target &&
    dialect.version === context.dialect.version &&
    parameters.every(([name, before]) => {
      const now = context.scope(name);
      return now?.value === before?.value && now?.type === before?.type;
    }) &&
    answers.every((holds) => holds(context.lookUp))
  );
}
