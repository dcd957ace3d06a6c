// The menu needs these at once; the examples themselves are loaded on demand.

export const EXAMPLE_TITLES = {
  cutIn: { name: "Cut-in", group: "openPASS" },
  cutOut: { name: "Cut-out", group: "openPASS" },
  brakingLead: { name: "Braking lead", group: "openPASS" },
  overtaking: { name: "Overtaking", group: "openPASS" },
  pedestrianCrossing: { name: "Pedestrian crossing", group: "openPASS" },
  junctionTurn: { name: "Junction turn", group: "openPASS" },
  passAndReturn: { name: "Pass and return", group: "Standard" },
  emergencyStop: { name: "Emergency stop", group: "Standard" },
  timedCrossing: { name: "Timed crossing", group: "Standard" },
  neverFires: { name: "Trigger that never fires", group: "Tutorial" },
} as const;

export type ExampleId = keyof typeof EXAMPLE_TITLES;

export const EXAMPLE_IDS = Object.keys(EXAMPLE_TITLES) as readonly ExampleId[];
