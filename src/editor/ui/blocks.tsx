import { CircleAlert, CircleCheck, Info, type LucideIcon, TriangleAlert } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { NEUTRAL_COLOUR } from "../store/colours";
import type { Tone } from "../store/shellState";
import { useEditor } from "../store/store";
import styles from "./blocks.module.css";
import { classes } from "./classes";

const TONE_ICONS: Readonly<Record<Tone, LucideIcon>> = {
  info: Info,
  success: CircleCheck,
  warning: TriangleAlert,
  error: CircleAlert,
};

export function ToneIcon({ tone, size = 15 }: { tone: Tone; size?: number }): ReactElement {
  const Icon = TONE_ICONS[tone];
  return <Icon size={size} role="img" aria-label={tone} className={classes(styles.icon, styles[tone])} />;
}

/** A titled part of a panel. `actions` sit at the right of the title. */
export function Section({
  title,
  actions,
  children,
}: {
  title: string;
  actions?: ReactNode;
  children: ReactNode;
}): ReactElement {
  return (
    <section aria-label={title} className={styles.section}>
      <div className={styles.heading}>
        <Caption>{title}</Caption>
        {actions}
      </div>
      {children}
    </section>
  );
}

/** A tinted message. `actions` are buttons below it. */
export function Note({
  tone,
  actions,
  children,
}: {
  tone: Tone;
  actions?: ReactNode;
  children: ReactNode;
}): ReactElement {
  return (
    <div className={classes(styles.note, styles[tone])} data-tone={tone}>
      <ToneIcon tone={tone} />
      <div>
        {children}
        {actions && <div className={styles.actions}>{actions}</div>}
      </div>
    </div>
  );
}

/** Fills a panel that has nothing to show, and says what to do. */
export function EmptyState({ title, children }: { title: string; children?: ReactNode }): ReactElement {
  return (
    <div className={styles.empty}>
      <strong>{title}</strong>
      {children}
    </div>
  );
}

export function EntitySwatch({ name }: { name: string }): ReactElement {
  const background = useEditor((state) => state.colours.get(name) ?? NEUTRAL_COLOUR);
  return <span className={styles.swatch} style={{ background }} />;
}

/** A small heading in capitals. */
export function Caption({
  as: Heading = "h2",
  children,
}: {
  as?: "h2" | "h3";
  children: ReactNode;
}): ReactElement {
  return <Heading className={styles.caption}>{children}</Heading>;
}
