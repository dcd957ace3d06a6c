import { ChevronDown } from "lucide-react";
import type { ReactElement } from "react";
import { useEditor } from "../store/store";
import { Button } from "../ui/Button";
import { DropdownMenu, MenuItem, MenuLabel } from "../ui/Menu";
import { openExport } from "./openExport";
import { DESTINATIONS, destinationOf, labelOf } from "./targets";

/** The scenario's target, from which a copy can be converted, and the Export button. */
export function ExportButtons(): ReactElement {
  const own = useEditor((state) => destinationOf(state.resolved.scenario));
  const trigger = (
    <Button
      aria-label={`Target: ${labelOf(own)}`}
      title="The target decides what the scenario may hold, and how it runs"
    >
      {labelOf(own)}
      <ChevronDown size={14} aria-hidden />
    </Button>
  );
  return (
    <>
      <DropdownMenu trigger={trigger} align="end">
        <MenuLabel>Convert a copy to</MenuLabel>
        {DESTINATIONS.filter((to) => to !== own).map((to) => (
          <MenuItem key={to} onSelect={() => void openExport({ to })}>
            {labelOf(to)}…
          </MenuItem>
        ))}
      </DropdownMenu>
      <Button variant="primary" onClick={() => void openExport()}>
        Export
      </Button>
    </>
  );
}
