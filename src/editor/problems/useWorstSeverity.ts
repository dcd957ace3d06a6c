import type { Severity } from "../../scenario/model/part";
import type { NodeId } from "../../xml/tree";
import { useEditor } from "../store/store";

/** The worst severity at or below any of these elements. */
export function useWorstSeverity(...nodes: readonly NodeId[]): Severity | undefined {
  return useEditor(({ problemsByNode }) => {
    const found = nodes.map((node) => problemsByNode.get(node)?.[0]?.severity);
    return (["error", "warning", "info"] as const).find((severity) => found.includes(severity));
  });
}
