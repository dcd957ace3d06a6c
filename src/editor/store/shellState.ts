import type { ReactElement } from "react";
import type { NodeId } from "../../xml/tree";

export type BottomTab = "timeline" | "plots" | "problems" | "variations" | "xml";
export type Tone = "info" | "success" | "warning" | "error";

export interface Preferences {
  readonly theme: "system" | "light" | "dark";
  readonly speedUnit: "km/h" | "m/s" | "mph";
  readonly showHints: boolean;
}

export interface Toast {
  readonly id: number;
  readonly tone: Tone;
  readonly message: string;
  readonly action?: { readonly label: string; readonly run: () => void };
}

export interface ShellState extends Preferences {
  /** The theme in effect. */
  readonly dark: boolean;
  readonly bottomTab: BottomTab;
  readonly dialog: ReactElement | undefined;
  readonly toasts: readonly Toast[];
  /** The element whose name is being typed in the tree. */
  readonly renaming: NodeId | undefined;
}

export const initialShell: ShellState = {
  theme: "system",
  speedUnit: "km/h",
  showHints: true,
  dark: false,
  bottomTab: "timeline",
  dialog: undefined,
  toasts: [],
  renaming: undefined,
};
