import { tag, type Tag } from "../../../xml/tag";
import type { ElementStateTest, InertTest, SignalTest, TimeTest, ValueTest } from "../../model/condition";
import { RULE_SYMBOLS, RULES } from "../../read/declarations";
import { attribute } from "../field";
import { compared, readThreshold, threshold, type ConditionKind } from "./conditionKind";

const GROUP = "Time and state";

export const time: ConditionKind<TimeTest> = {
  label: "Simulation time",
  group: GROUP,
  element: "SimulationTimeCondition",
  summarizes: "time",
  byEntity: false,
  openpass: true,
  read: (test) => ({ ...readThreshold(test), kind: "time" }),
  summarize: (test, format) => `time ${compared(test, "time", format)}`,
  fields: () => [threshold("Time", "time")],
  create: () => tag("SimulationTimeCondition", { value: 2, rule: "greaterThan" }),
};

const STATE_WORDS = {
  startTransition: "starts",
  endTransition: "ends",
  stopTransition: "is stopped",
  skipTransition: "is skipped",
  standbyState: "is waiting",
  runningState: "is running",
  completeState: "is complete",
} as const;

const STATES = Object.keys(STATE_WORDS) as [ElementStateTest["state"], ...ElementStateTest["state"][]];
const ELEMENT_TYPES = ["event", "action", "maneuver", "maneuverGroup", "act", "story"] as const;

export const elementState: ConditionKind<ElementStateTest> = {
  label: "Part of the story",
  group: GROUP,
  element: "StoryboardElementStateCondition",
  summarizes: "elementState",
  byEntity: false,
  read: (test) => ({
    node: test.node,
    kind: "elementState",
    elementType: test.choice("storyboardElementType", ELEMENT_TYPES),
    element: test.text("storyboardElementRef"),
    state: test.choice("state", STATES),
  }),
  summarize: ({ element, state }) => `${element} ${STATE_WORDS[state]}`,
  fields: () => [
    attribute("storyboardElementType", "Kind of part"),
    attribute("storyboardElementRef", "Part", { refers: "storyboardElement" }),
    attribute("state", "When it", { words: STATE_WORDS }),
  ],
  create: ({ event }) =>
    tag("StoryboardElementStateCondition", {
      storyboardElementType: "event",
      storyboardElementRef: event,
      state: "completeState",
    }),
};

function valueOf(kind: ValueTest["kind"], label: string): ConditionKind<ValueTest> {
  const [element, reference] = [`${label}Condition`, `${kind}Ref`];
  return {
    label,
    group: GROUP,
    element,
    summarizes: kind,
    needs: kind,
    byEntity: false,
    read: (test) => ({
      node: test.node,
      kind,
      name: test.text(reference),
      rule: test.choice("rule", RULES),
      value: test.text("value"),
    }),
    summarize: ({ name, rule, value }) => `${name} ${RULE_SYMBOLS[rule]} ${value}`,
    fields: () => [
      attribute(reference, "Name", { refers: kind }),
      attribute("value", "Value", { compared: true }),
    ],
    create: (situation) => tag(element, { [reference]: situation[kind], value: 1, rule: "equalTo" }),
  };
}

export const parameter = valueOf("parameter", "Parameter");
export const variable: ConditionKind<ValueTest> = { ...valueOf("variable", "Variable"), since: "1.2" };

export const signal: ConditionKind<SignalTest> = {
  label: "Traffic signal",
  group: GROUP,
  element: "TrafficSignalCondition",
  summarizes: "signal",
  byEntity: false,
  read: (test) => ({ node: test.node, kind: "signal", signal: test.text("name"), state: test.text("state") }),
  summarize: (test) => `signal ${test.signal} is ${test.state}`,
  fields: () => [attribute("name", "Signal", { refers: "signal" }), attribute("state", "State")],
  create: (situation) => tag("TrafficSignalCondition", { name: situation.signal, state: "off;off;on" }),
};

function inert(label: string, example: Tag): ConditionKind<InertTest> {
  return {
    label,
    group: "Not previewed",
    element: example.name,
    byEntity: false,
    read: ({ node, name }) => ({ node, kind: "other", element: name }),
    summarize: () => label.toLowerCase(),
    fields: () => [{ control: "generic", label }],
    create: () => example,
  };
}

export const INERT_KINDS = [
  inert("Time of day", tag("TimeOfDayCondition", { dateTime: "2024-06-21T12:00:00", rule: "greaterThan" })),
  inert(
    "Signal phase",
    tag("TrafficSignalControllerCondition", { trafficSignalControllerRef: "Junction", phase: "go" }),
  ),
  inert("Simulator value", tag("UserDefinedValueCondition", { name: "Value", value: 1, rule: "equalTo" })),
];
