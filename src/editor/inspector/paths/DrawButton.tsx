import { Route, Spline } from "lucide-react";
import type { ReactElement } from "react";
import { toolCommands } from "../../canvas/commands";
import { runCommand } from "../../commands/command";
import { useEditor } from "../../store/store";
import { Button } from "../../ui/Button";
import { Buttons } from "../form/Row";

/** Picks the canvas tool that draws for the selected entity or event. */
export function DrawButton({ tool }: { tool: "Route" | "Path" }): ReactElement {
  const isActive = useEditor((state) => state.tool === tool.toLowerCase());
  return (
    <Buttons>
      <Button
        icon={tool === "Route" ? Route : Spline}
        aria-pressed={isActive}
        onClick={() => void runCommand(toolCommands[isActive ? "Select" : tool])}
      >
        Draw on the map
      </Button>
    </Buttons>
  );
}
