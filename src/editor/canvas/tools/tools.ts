import type { ToolKind } from "../input/tool";
import type { ToolName } from "../state";
import { measureTool } from "./measureTool";
import { pathTool } from "./pathTool";
import { routeTool } from "./routeTool";
import { selectTool } from "./selectTool";

export const TOOLS: Readonly<Record<ToolName, ToolKind>> = {
  select: selectTool,
  route: routeTool,
  path: pathTool,
  measure: measureTool,
};
