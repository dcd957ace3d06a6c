import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import { type ReactElement, type ReactNode, useState } from "react";
import { closeDialog } from "../store/shell";
import { IconButton } from "./Button";
import styles from "./Dialog.module.css";

interface DialogProps {
  readonly title: string;
  readonly width?: number;
  /** Buttons, the main one last. */
  readonly footer?: ReactNode;
  readonly children: ReactNode;
}

/** The frame of whatever is given to `openDialog`. Focus starts at `data-autofocus`, else on the first control. */
export function Dialog({ title, width = 480, footer, children }: DialogProps): ReactElement {
  const [opener] = useState(document.activeElement);
  const focusMarked = (event: Event): void => {
    const marked = (event.target as HTMLElement).querySelector<HTMLElement>("[data-autofocus]");
    if (marked) event.preventDefault();
    marked?.focus();
  };
  const focusOpener = (): void => {
    if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
  };
  return (
    <Radix.Root open onOpenChange={closeDialog}>
      <Radix.Portal>
        <Radix.Overlay className={styles.overlay} />
        <Radix.Content
          className={styles.dialog}
          style={{ width }}
          aria-describedby={undefined}
          onOpenAutoFocus={focusMarked}
          onCloseAutoFocus={focusOpener}
        >
          <Radix.Title className={styles.title}>{title}</Radix.Title>
          <div className={styles.body}>{children}</div>
          {footer && <div className={styles.footer}>{footer}</div>}
          <IconButton icon={X} label="Close" className={styles.close} onClick={closeDialog} />
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
