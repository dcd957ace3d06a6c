import type { BottomTab } from "../store/shellState";

export const TAB_LABELS: Readonly<Record<BottomTab, string>> = {
  timeline: "Timeline",
  plots: "Plots",
  problems: "Problems",
  variations: "Variations",
  xml: "XML",
};
