import {
  ChevronFirst,
  Download,
  Ghost,
  Play,
  Repeat,
  SkipBack,
  SkipForward,
  StepBack,
  StepForward,
} from "lucide-react";
import { fileNameOf, withoutExtension } from "../../project/files/paths";
import type { Command } from "../commands/command";
import { download } from "../files/download";
import { type EditorState, useEditor } from "../store/store";
import { jump, seek, stepBy, togglePlaying } from "./playback";

const onRun = { menu: "Play", section: 0, enabled: ({ run }: EditorState) => run !== undefined } as const;
const onMotion = {
  menu: "Play",
  section: 2,
  enabled: ({ resolved }: EditorState) => resolved.scenario.target === "openpass",
} as const;

const playCommand: Command = {
  ...onRun,
  name: "play",
  label: "Play or pause",
  icon: Play,
  shortcuts: ["Space"],
  run: togglePlaying,
};
export const rewindCommand: Command = {
  ...onRun,
  name: "rewind",
  label: "Go to the start",
  icon: ChevronFirst,
  shortcuts: ["Home", "0"],
  run: () => seek(0),
};
export const stepBackCommand: Command = {
  ...onRun,
  name: "step-back",
  label: "Step back",
  icon: StepBack,
  shortcuts: [","],
  run: () => stepBy(-1),
};
export const stepCommand: Command = {
  ...onRun,
  name: "step",
  label: "Step forward",
  icon: StepForward,
  shortcuts: ["."],
  run: () => stepBy(1),
};
export const nextEventCommand: Command = {
  ...onRun,
  name: "next-event",
  label: "Next event or collision",
  icon: SkipForward,
  shortcuts: ["]"],
  run: () => jump(1),
};

export const loopCommand: Command = {
  name: "loop",
  label: "Loop",
  menu: "Play",
  section: 1,
  icon: Repeat,
  shortcuts: ["L"],
  checked: ({ looping }) => looping,
  run: ({ looping }) => useEditor.setState({ looping: !looping }),
};

export const compareCommand: Command = {
  ...onMotion,
  name: "compare-motions",
  label: "Show the other motion as ghosts",
  icon: Ghost,
  shortcuts: ["Shift+O"],
  checked: ({ compareMotions }) => compareMotions,
  run: ({ compareMotions }) => useEditor.setState({ compareMotions: !compareMotions }),
};

function savingCsv(table: "trace" | "events"): Command {
  return {
    ...onRun,
    name: `save-${table}`,
    label: `Save the ${table} as CSV`,
    section: 3,
    icon: Download,
    async run({ run, project }): Promise<void> {
      const { eventsCsv, traceCsv } = await import("../../sim/analysis/csv");
      if (run)
        download(
          `${withoutExtension(fileNameOf(project.scenarioPath))}-${table}.csv`,
          (table === "trace" ? traceCsv : eventsCsv)(run),
        );
    },
  };
}

export const saveTraceCommand = savingCsv("trace");

export const previewCommands: readonly Command[] = [
  playCommand,
  rewindCommand,
  { ...onRun, name: "go-to-end", label: "Go to the end", shortcuts: ["End"], run: () => seek(Infinity) },
  stepBackCommand,
  stepCommand,
  {
    ...onRun,
    name: "previous-event",
    label: "Previous event or collision",
    icon: SkipBack,
    shortcuts: ["["],
    run: () => jump(-1),
  },
  nextEventCommand,
  loopCommand,
  {
    ...onMotion,
    name: "driver-motion",
    label: "As openPASS drives",
    shortcuts: ["O"],
    checked: ({ motion }) => motion === "driver",
    run: ({ motion }) => useEditor.setState({ motion: motion === "driver" ? "scripted" : "driver" }),
  },
  compareCommand,
  saveTraceCommand,
  savingCsv("events"),
];
