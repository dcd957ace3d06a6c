import { nest, tag } from "../../../xml/tag";
import { textOf } from "../../../xml/text";
import type { ChangeValueAction, CustomCommandAction, SignalStateAction } from "../../model/action";
import type { ElementReader } from "../../read/elementReader";
import { attribute, type Variant } from "../field";
import type { ActionKind } from "./actionKind";

const GROUP = "Values and commands";

const SET: Variant = { element: "SetAction", label: "Set it", create: () => tag("SetAction", { value: 1 }) };
const ADD: Variant = { element: "AddValue", label: "Adding", create: () => tag("AddValue", { value: 1 }) };
const MULTIPLY: Variant = {
  element: "MultiplyByValue",
  label: "Multiplying",
  create: () => tag("MultiplyByValue", { value: 2 }),
};
const MODIFY: Variant = {
  element: "ModifyAction",
  label: "Modify it",
  create: (situation) => nest("ModifyAction/Rule", ADD.create(situation)),
};

function readChange(action: ElementReader): Pick<ChangeValueAction, "operation" | "value"> {
  const change = action.required(SET.element, MODIFY.element);
  if (change.name === SET.element) return { operation: "set", value: change.text("value") };
  const rule = change.required("Rule").required(ADD.element, MULTIPLY.element);
  return { operation: rule.name === ADD.element ? "add" : "multiply", value: String(rule.number("value")) };
}

function changeOf(kind: ChangeValueAction["kind"], element: string): ActionKind<ChangeValueAction> {
  const reference = `${kind}Ref`;
  return {
    label: `Change a ${kind}`,
    group: GROUP,
    element,
    summarizes: kind,
    needs: kind,
    within: "GlobalAction",
    read: (action) => ({ node: action.node, kind, name: action.text(reference), ...readChange(action) }),
    summarize: ({ name, operation, value }) =>
      `${name} ${{ set: "=", add: "+", multiply: "×" }[operation]} ${value}`,
    fields: (action) => {
      const rule = action.child(MODIFY.element, "Rule")?.firstChild();
      return [
        attribute(reference, "Name", { refers: kind }),
        { control: "variant", label: "Change", variants: [SET, MODIFY] },
        rule && { control: "variant", label: "By", at: "ModifyAction/Rule", variants: [ADD, MULTIPLY] },
        attribute("value", "Value", { at: rule ? `ModifyAction/Rule/${rule.name}` : SET.element }),
      ];
    },
    create: (situation) => tag(element, { [reference]: situation[kind] }, SET.create(situation)),
  };
}

export const changeParameter = changeOf("parameter", "ParameterAction");
export const changeVariable: ActionKind<ChangeValueAction> = {
  ...changeOf("variable", "VariableAction"),
  since: "1.2",
};

export const signalState: ActionKind<SignalStateAction> = {
  label: "Set a traffic signal",
  group: GROUP,
  element: "TrafficSignalStateAction",
  summarizes: "signalState",
  within: "GlobalAction/InfrastructureAction/TrafficSignalAction",
  read: (action) => ({
    node: action.node,
    kind: "signalState",
    signal: action.text("name"),
    state: action.text("state"),
  }),
  summarize: ({ signal, state }) => `signal ${signal} to ${state}`,
  fields: () => [attribute("name", "Signal", { refers: "signal" }), attribute("state", "State")],
  create: ({ signal }) => tag("TrafficSignalStateAction", { name: signal, state: "off;off;on" }),
};

export const customCommand: ActionKind<CustomCommandAction> = {
  label: "Send a command",
  group: GROUP,
  element: "CustomCommandAction",
  summarizes: "customCommand",
  within: "UserDefinedAction",
  openpass: true,
  read: (action) => ({
    node: action.node,
    kind: "customCommand",
    type: action.text("type", ""),
    command: textOf(action.element).trim(),
  }),
  summarize: ({ command, type }) => {
    const [keyword, component, state] = command.split(/\s+/);
    return keyword === COMPONENT_STATE && state
      ? `${component} ${state.toLowerCase()}`
      : `“${command || type}”`;
  },
  fields: ({ isOpenPass }) => [
    { control: "command", label: "Command" },
    attribute("type", "Type", { rare: isOpenPass }),
  ],
  create: () => tag("CustomCommandAction", { type: "command" }, "MyCommand"),
};

export const COMPONENT_STATE = "SetComponentState";

/** A custom command that openPASS gives a meaning. */
export const componentState: ActionKind<CustomCommandAction> = {
  ...customCommand,
  label: "Switch a component",
  create: () =>
    tag("CustomCommandAction", { type: "command" }, `${COMPONENT_STATE} Dynamics_TrajectoryFollower Acting`),
};
