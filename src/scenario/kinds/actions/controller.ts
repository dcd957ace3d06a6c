import { inWords, listOf } from "../../../support/wording";
import { nest, tag, type Tag } from "../../../xml/tag";
import type { ElementReader } from "../../read/elementReader";
import { attribute, type Fields, under, type Variant } from "../field";
import { ALL_SETTINGS, inertKind, sourceFields } from "./inertKind";

const ACTIVATE = tag("ActivateControllerAction", { lateral: true, longitudinal: true });
const SWITCH = { unset: "As before", words: { true: "By the controller", false: "By the scenario" } };

const STEPS: readonly Variant[] = [
  { element: "ActivateControllerAction", label: "Switch on or off", create: () => ACTIVATE },
  {
    element: "AssignControllerAction",
    label: "Assign one",
    create: () => nest("AssignControllerAction", newController()),
  },
  {
    element: "OverrideControllerValueAction",
    label: "Override a control",
    create: () => nest("OverrideControllerValueAction", tag("Throttle", { active: true, value: 0 })),
  },
];

export function newController(): Tag {
  return tag("Controller", { name: "Controller" }, tag("Properties"));
}

export const activateController = inertKind("controller", {
  label: "Activate controller",
  element: "ActivateControllerAction",
  within: "PrivateAction",
  gist: describeSwitch,
  fields: () => [...switchFields("lateral", "longitudinal"), ALL_SETTINGS],
  create: () => ACTIVATE,
});

export const controllerAction = inertKind("controller", {
  label: "Use a controller",
  element: "ControllerAction",
  within: "PrivateAction",
  since: "1.1",
  gist: (action) => action.children().map(describeStep).join(", ") || "controller",
  fields: (action) => {
    const assignment = action.child("AssignControllerAction");
    const overrides = action.child("OverrideControllerValueAction");
    // 1.0 demands an assignment and overrides together.
    const isChoice = action.context.dialect.version !== "1.0" && action.children().length < 2;
    return [
      isChoice && { control: "variant", label: "What", variants: STEPS },
      ...(assignment ? under(assignment.name, assignmentFields(assignment)) : []),
      ...(action.child("ActivateControllerAction")
        ? under("ActivateControllerAction", switchFields("lateral", "longitudinal"))
        : []),
      overrides ? { control: "generic", label: "Controls", at: overrides.name } : undefined,
      ALL_SETTINGS,
    ];
  },
  create: () => nest("ControllerAction", ACTIVATE),
});

function switchFields(lateral: string, longitudinal: string): Fields {
  return [attribute(lateral, "Steering", SWITCH), attribute(longitudinal, "Speed", SWITCH)];
}

function assignmentFields(assignment: ElementReader): Fields {
  return controllerFields(assignment, switchFields("activateLateral", "activateLongitudinal"));
}

/** For an element that holds a controller or a reference to one. `own` are that element's other fields. */
export function controllerFields(holder: ElementReader, own: Fields = []): Fields {
  const properties: Fields = [
    {
      control: "list",
      label: "Properties",
      at: "Properties",
      item: {
        element: "Property",
        label: "property",
        create: () => tag("Property", { name: "name", value: "" }),
      },
      fields: [attribute("name", "Name"), attribute("value", "Value")],
    },
  ];
  return [
    ...sourceFields(holder, "Controller", { element: "Controller", create: newController }),
    holder.child("Controller") && attribute("name", "Its name", { at: "Controller" }),
    ...own,
    ...(holder.child("Controller") ? under("Controller", properties) : []),
  ];
}

function describeStep(step: ElementReader): string {
  if (step.name === "ActivateControllerAction") return describeSwitch(step);
  if (step.name === "AssignControllerAction") {
    const holder = step.child("ObjectController") ?? step;
    const name =
      holder.child("Controller")?.text("name", "") ?? holder.child("CatalogReference")?.text("entryName", "");
    return `assign ${name || "a controller"}`;
  }
  const active = step.children().filter((control) => control.flag("active", false));
  return active.length > 0 ? `override ${listOf(active.map(({ name }) => inWords(name)))}` : "no overrides";
}

function describeSwitch(activation: ElementReader): string {
  const domains = { lateral: "steering", longitudinal: "speed", lighting: "lights", animation: "animation" };
  const switched = (isOn: boolean): string[] =>
    Object.entries(domains).flatMap(([name, word]) => (activation.flag(name, !isOn) === isOn ? word : []));
  const [on, off] = [switched(true), switched(false)];
  if (on.length > 0) return `controller takes ${listOf(on)}`;
  return off.length > 0 ? `controller gives up ${listOf(off)}` : "activate controller";
}
