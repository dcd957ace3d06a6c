import { Check, type LucideIcon } from "lucide-react";
import { ContextMenu as Context, DropdownMenu as Dropdown, Menubar as Bar } from "radix-ui";
import { createContext, type ReactElement, type ReactNode, useContext } from "react";
import { formatShortcut } from "../commands/keys";
import styles from "./Menu.module.css";

// Radix has a set of parts for each kind of menu. Items take theirs from the menu around them.
const Parts = createContext<Pick<typeof Dropdown, "Item" | "CheckboxItem" | "Separator" | "Label">>(Dropdown);

interface MenuProps {
  readonly trigger: ReactElement;
  readonly children: ReactNode;
}

export function DropdownMenu({
  trigger,
  align = "start",
  children,
}: MenuProps & { align?: "start" | "end" }): ReactElement {
  return (
    <Dropdown.Root modal={false}>
      <Dropdown.Trigger asChild>{trigger}</Dropdown.Trigger>
      <Dropdown.Portal>
        <Dropdown.Content className={styles.menu} align={align} sideOffset={4} collisionPadding={8}>
          <Parts value={Dropdown}>{children}</Parts>
        </Dropdown.Content>
      </Dropdown.Portal>
    </Dropdown.Root>
  );
}

export function ContextMenu({ trigger, children }: MenuProps): ReactElement {
  return (
    <Context.Root modal={false}>
      <Context.Trigger asChild>{trigger}</Context.Trigger>
      <Context.Portal>
        <Context.Content className={styles.menu} collisionPadding={8} onCloseAutoFocus={keepMovedFocus}>
          <Parts value={Context}>{children}</Parts>
        </Context.Content>
      </Context.Portal>
    </Context.Root>
  );
}

/** One menu of a `Menubar.Root`. */
export function BarMenu({ trigger, children }: MenuProps): ReactElement {
  return (
    <Bar.Menu>
      <Bar.Trigger asChild>{trigger}</Bar.Trigger>
      <Bar.Portal>
        <Bar.Content
          className={styles.menu}
          sideOffset={4}
          collisionPadding={8}
          onCloseAutoFocus={keepMovedFocus}
        >
          <Parts value={Bar}>{children}</Parts>
        </Bar.Content>
      </Bar.Portal>
    </Bar.Menu>
  );
}

/** An entry such as Rename moves the focus on purpose; the closing menu must not take it back. */
function keepMovedFocus(event: Event): void {
  if (document.activeElement !== document.body) event.preventDefault();
}

interface MenuItemProps {
  readonly icon?: LucideIcon;
  readonly shortcut?: string;
  readonly detail?: string;
  readonly title?: string;
  readonly disabled?: boolean;
  readonly checked?: boolean;
  readonly onSelect: () => void;
  readonly children: ReactNode;
}

export function MenuItem({
  icon,
  shortcut,
  detail,
  checked,
  children,
  ...rest
}: MenuItemProps): ReactElement {
  const { Item, CheckboxItem } = useContext(Parts);
  const Icon = checked ? Check : icon;
  const content = (
    <>
      <span className={styles.icon}>{Icon && <Icon size={15} aria-hidden />}</span>
      <span>{children}</span>
      <span className={styles.detail}>{detail}</span>
      {shortcut && <kbd aria-hidden>{formatShortcut(shortcut)}</kbd>}
    </>
  );
  return checked === undefined ? (
    <Item className={styles.item} {...rest}>
      {content}
    </Item>
  ) : (
    <CheckboxItem className={styles.item} checked={checked} {...rest}>
      {content}
    </CheckboxItem>
  );
}

export function MenuSeparator(): ReactElement {
  const { Separator } = useContext(Parts);
  return <Separator className={styles.separator} />;
}

export function MenuLabel({ children }: { children: ReactNode }): ReactElement {
  const { Label } = useContext(Parts);
  return <Label className={styles.label}>{children}</Label>;
}
