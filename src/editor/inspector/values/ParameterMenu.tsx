import { DollarSign, Plus } from "lucide-react";
import { createContext, memo, type ReactElement, type ReactNode, useContext } from "react";
import { isComputed, parametersIn } from "../../../scenario/parameters/resolve";
import { select } from "../../store/selection";
import { openDialog } from "../../store/shell";
import { useEditor } from "../../store/store";
import { IconButton } from "../../ui/Button";
import { DropdownMenu, MenuItem, MenuLabel, MenuSeparator } from "../../ui/Menu";
import { commit } from "./commit";
import { shown, unitFor, valueOf } from "./entry";
import { MakeParameterDialog } from "./MakeParameterDialog";
import { parametersFor } from "./offers";
import { isNumeric, type Slot } from "./slot";

// Each edit makes new slots, and closed menus are a third of the inspector. Only an open one needs its slot.
const CurrentSlot = createContext<Slot | undefined>(undefined);

export function ParameterMenu({ slot }: { slot: Slot }): ReactElement {
  return (
    <CurrentSlot value={slot}>
      <Menu label={slot.label} />
    </CurrentSlot>
  );
}

const Menu = memo(function Menu({ label }: { label: string }): ReactElement {
  return (
    <DropdownMenu trigger={<IconButton icon={DollarSign} label={`Parameter for ${label}`} />}>
      <ParameterItems />
    </DropdownMenu>
  );
});

function ParameterItems(): ReactNode {
  const slot = useContext(CurrentSlot);
  if (!slot) return undefined;
  const { resolved, speedUnit } = useEditor.getState();
  const unit = unitFor(slot, speedUnit);
  const offered = parametersFor(slot, resolved);
  const used = [...new Set(parametersIn(slot.text ?? ""))].flatMap(
    (name) => slot.site.reader.context.scope(name) ?? [],
  );
  const value = valueOf(slot);
  return (
    <>
      {!isComputed(slot.text ?? "") && (
        <MenuItem icon={Plus} onSelect={() => openDialog(<MakeParameterDialog slot={slot} />)}>
          Make this a parameter…
        </MenuItem>
      )}
      {used.map(({ name, node }) => (
        <MenuItem key={name} onSelect={() => select(node)}>
          Go to ${name}
        </MenuItem>
      ))}
      {isComputed(slot.text ?? "") && (
        <MenuItem onSelect={() => commit(slot, value ?? (isNumeric(slot) ? "0" : (slot.choices?.[0] ?? "")))}>
          Use a plain value
        </MenuItem>
      )}
      {offered.length > 0 && (
        <>
          <MenuSeparator />
          <MenuLabel>Use a parameter</MenuLabel>
        </>
      )}
      {offered.map(({ name, value }) => (
        <MenuItem
          key={name}
          checked={slot.text === `$${name}`}
          detail={`${shown(value, slot, unit)} ${isNumeric(slot) ? unit.symbol : ""}`}
          onSelect={() => commit(slot, `$${name}`)}
        >
          ${name}
        </MenuItem>
      ))}
    </>
  );
}
