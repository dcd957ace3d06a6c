import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactElement } from "react";
import { formatShortcut } from "../commands/keys";
import styles from "./Button.module.css";
import { classes } from "./classes";

interface ButtonProps extends ComponentProps<"button"> {
  readonly variant?: "plain" | "primary" | "quiet" | "link" | "danger";
  readonly icon?: LucideIcon;
  /** For a label that is a sentence. */
  readonly wraps?: boolean;
}

export function Button({
  variant = "plain",
  icon: Icon,
  wraps,
  className,
  children,
  ...rest
}: ButtonProps): ReactElement {
  return (
    <button
      type="button"
      className={classes(styles.button, styles[variant], wraps && styles.wraps, className)}
      {...rest}
    >
      {Icon && <Icon size={15} aria-hidden />}
      {children}
    </button>
  );
}

interface IconButtonProps extends ButtonProps {
  readonly icon: LucideIcon;
  readonly label: string;
  readonly shortcut?: string;
}

export function IconButton({
  label,
  shortcut,
  variant = "quiet",
  className,
  ...rest
}: IconButtonProps): ReactElement {
  const title = shortcut ? `${label} (${formatShortcut(shortcut)})` : label;
  return (
    <Button
      variant={variant}
      aria-label={label}
      title={title}
      className={classes(styles.square, className)}
      {...rest}
    />
  );
}
