import { Menubar } from "radix-ui";
import type { ReactElement } from "react";
import { MENUS } from "../commands/command";
import { CommandItems } from "../commands/CommandItem";
import { COMMANDS } from "../commands/registry";
import { Button } from "../ui/Button";
import { BarMenu } from "../ui/Menu";
import styles from "./Header.module.css";

export function MenuBar(): ReactElement {
  return (
    <Menubar.Root aria-label="Main menu" style={{ display: "flex" }}>
      {MENUS.map((menu) => (
        <BarMenu
          key={menu}
          trigger={
            <Button variant="quiet" className={styles.menuButton}>
              {menu}
            </Button>
          }
        >
          <CommandItems commands={COMMANDS.filter((command) => command.menu === menu && !command.unlisted)} />
        </BarMenu>
      ))}
    </Menubar.Root>
  );
}
