import { inWords } from "../../../support/wording";
import { nest, tag, type Tag } from "../../../xml/tag";
import type { LightStateAction } from "../../model/action";
import { attribute, size, type Variant } from "../field";
import type { ActionKind } from "./actionKind";
import { ALL_SETTINGS, inertKind, NOT_PREVIEWED } from "./inertKind";

const INDICATOR = tag("VehicleLight", { vehicleLightType: "indicatorLeft" });
const WALKING = tag("PedestrianAnimation", { motion: "walking" });

function variant(label: string, content: Tag): Variant {
  return { element: content.name, label, create: () => content };
}

const LIGHTS = [
  variant("A standard one", INDICATOR),
  variant("A custom one", tag("UserDefinedLight", { userDefinedLightType: "beacon" })),
];

const ANIMATIONS = [
  variant("A pedestrian", WALKING),
  variant(
    "A vehicle's part",
    nest("ComponentAnimation", tag("VehicleComponent", { vehicleComponentType: "doorFrontLeft" })),
  ),
  variant("From a file", nest("AnimationFile", tag("File", { filepath: "animation.fbx" }))),
  variant("A custom one", tag("UserDefinedAnimation", { userDefinedAnimationType: "wave" })),
];

/** The attribute that names an animation, by the path to its element from `<AnimationType>`. */
const ANIMATION_NAMES = [
  { at: "PedestrianAnimation", name: "motion", label: "Motion" },
  { at: "ComponentAnimation/VehicleComponent", name: "vehicleComponentType", label: "Part" },
  { at: "ComponentAnimation/UserDefinedComponent", name: "userDefinedComponentType", label: "Part" },
  { at: "AnimationFile/File", name: "filepath", label: "File" },
  { at: "UserDefinedAnimation", name: "userDefinedAnimationType", label: "Its name" },
];

export const light: ActionKind<LightStateAction> = {
  label: "Switch a light",
  group: NOT_PREVIEWED,
  element: "LightStateAction",
  summarizes: "lightState",
  within: "PrivateAction/AppearanceAction",
  since: "1.3",
  read: (action) => {
    const [type, state] = [action.required("LightType").firstChild(), action.required("LightState")];
    return {
      node: action.node,
      kind: "lightState",
      light: type?.optionalText("vehicleLightType") ?? type?.optionalText("userDefinedLightType") ?? "light",
      mode: state.optionalText("mode") ?? state.text("state", "on"),
      transitionTime: action.number("transitionTime", 0),
    };
  },
  summarize: (action) => `${inWords(action.light)} ${action.mode}`,
  fields: (action) => {
    const isFlashing = action.child("LightState")?.optionalText("mode") === "flashing";
    return [
      { control: "variant", label: "Light", at: "LightType", variants: LIGHTS },
      action.child("LightType", "VehicleLight") &&
        attribute("vehicleLightType", "Which", { at: "LightType/VehicleLight" }),
      action.child("LightType", "UserDefinedLight") &&
        attribute("userDefinedLightType", "Its name", { at: "LightType/UserDefinedLight" }),
      attribute("mode", "To", { at: "LightState" }),
      isFlashing && size("flashingOnDuration", "On for", "time", { at: "LightState", unset: "not set" }),
      isFlashing && size("flashingOffDuration", "Off for", "time", { at: "LightState", unset: "not set" }),
      size("transitionTime", "Over", "time", { unset: "0" }),
      ALL_SETTINGS,
    ];
  },
  create: () => nest("LightStateAction", nest("LightType", INDICATOR), tag("LightState", { mode: "on" })),
};

export const animation = inertKind("animation", {
  label: "Play an animation",
  element: "AnimationAction",
  within: "PrivateAction/AppearanceAction",
  since: "1.3",
  gist: (action) => {
    const [subject] = ANIMATION_NAMES.flatMap(
      ({ at, name }) => action.child("AnimationType", ...at.split("/"))?.optionalText(name) ?? [],
    );
    return subject ? `animate ${inWords(subject)}` : "animation";
  },
  fields: (action) => [
    { control: "variant", label: "Animates", at: "AnimationType", variants: ANIMATIONS },
    ...ANIMATION_NAMES.filter(({ at }) => action.child("AnimationType", ...at.split("/"))).map(
      ({ at, name, label }) => attribute(name, label, { at: `AnimationType/${at}` }),
    ),
    size("state", "End state", "number", {
      at: "AnimationState",
      unset: "not set",
      brings: {},
      hint: "From 0 to 1.",
    }),
    size("animationDuration", "Over", "time", { unset: "not set" }),
    attribute("loop", "Repeats"),
    ALL_SETTINGS,
  ],
  create: () => nest("AnimationAction/AnimationType", WALKING),
});
