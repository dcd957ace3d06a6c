import { type LucideIcon, Square } from "lucide-react";
import type { MouseEvent, ReactElement, ReactNode } from "react";
import { Button } from "../ui/Button";

interface StartButtonProps {
  readonly icon: LucideIcon;
  readonly disabled: boolean;
  /** Given while the work is under way. */
  readonly onCancel: (() => void) | undefined;
  readonly children: ReactNode;
}

/** Submits its form, and cancels while the work runs. It is one button throughout, so that it keeps the focus. */
export function StartButton({ icon, disabled, onCancel, children }: StartButtonProps): ReactElement {
  const cancel = (click: MouseEvent): void => {
    // By the time that the browser acts on the click, this is a submit button again.
    click.preventDefault();
    onCancel?.();
  };
  return onCancel ? (
    <Button icon={Square} onClick={cancel}>
      Cancel
    </Button>
  ) : (
    <Button type="submit" variant="primary" icon={icon} disabled={disabled}>
      {children}
    </Button>
  );
}
