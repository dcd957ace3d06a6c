import { useEditor } from "../../store/store";
import type { ToolName } from "../state";
import { focusView } from "../view/element";

export function pickTool(tool: ToolName): void {
  const draws = tool === "route" || tool === "path";
  useEditor.setState(({ playing }) => ({ tool, playing: playing && !draws }));
  focusView();
}
