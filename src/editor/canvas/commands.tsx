import {
  Camera,
  LocateFixed,
  type LucideIcon,
  MousePointer2,
  Route,
  Ruler,
  Scan,
  Spline,
  ZoomIn,
  ZoomOut,
} from "lucide-react";
import type { Command } from "../commands/command";
import { useEditor } from "../store/store";
import type { ToolName } from "./state";
import { pickTool } from "./tools/pickTool";
import { zoomBy } from "./view/moveCamera";

const ZOOM_STEP = 1.6;

function toolCommand(tool: ToolName, label: string, icon: LucideIcon, shortcut: string): Command {
  return {
    name: `tool-${tool}`,
    label,
    menu: "View",
    section: 1,
    icon,
    shortcuts: [shortcut],
    checked: (state) => state.tool === tool,
    run: () => pickTool(tool),
  };
}

function overlayCommand(key: "showPaths" | "showLabels", label: string): Command {
  return {
    name: key,
    label,
    menu: "View",
    section: 2,
    checked: (state) => state[key],
    run: (state) => useEditor.setState({ [key]: !state[key] }),
  };
}

export const toolCommands = {
  Select: toolCommand("select", "Select and move", MousePointer2, "V"),
  Route: toolCommand("route", "Draw a route", Route, "R"),
  Path: toolCommand("path", "Draw a path", Spline, "P"),
  Measure: toolCommand("measure", "Measure", Ruler, "M"),
};

export const cameraCommands = {
  Fit: {
    name: "fit-action",
    label: "Fit the action",
    menu: "View",
    section: 0,
    icon: Scan,
    shortcuts: ["F"],
    run: async () => (await import("./view/framing")).fitAction(),
  },
  Follow: {
    name: "follow",
    label: "Follow the selected entity",
    menu: "View",
    section: 0,
    icon: LocateFixed,
    shortcuts: ["G"],
    enabled: ({ resolved }) => resolved.scenario.entities.length > 0,
    checked: ({ following }) => following !== undefined,
    detail: ({ following }) => following,
    run: async () => (await import("./view/follow")).toggleFollowing(),
  },
} satisfies Record<string, Command>;

export const canvasCommands: readonly Command[] = [
  cameraCommands.Fit,
  {
    name: "fit-road",
    label: "Fit the whole road",
    menu: "View",
    section: 0,
    shortcuts: ["Shift+F"],
    enabled: ({ network }) => network !== undefined,
    run: async () => (await import("./view/framing")).fitRoad(),
  },
  cameraCommands.Follow,
  {
    name: "zoom-in",
    label: "Zoom in",
    menu: "View",
    section: 0,
    icon: ZoomIn,
    shortcuts: ["+", "="],
    run: () => zoomBy(ZOOM_STEP),
  },
  {
    name: "zoom-out",
    label: "Zoom out",
    menu: "View",
    section: 0,
    icon: ZoomOut,
    shortcuts: ["-"],
    run: () => zoomBy(1 / ZOOM_STEP),
  },
  ...Object.values(toolCommands),
  overlayCommand("showPaths", "Paths ahead"),
  overlayCommand("showLabels", "Labels"),
  {
    name: "save-picture",
    label: "Save the view as PNG",
    menu: "View",
    section: 3,
    icon: Camera,
    run: async (state) => (await import("./view/savePicture")).savePicture(state),
  },
];
