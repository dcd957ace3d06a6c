import { Plus } from "lucide-react";
import { useId, type ComponentProps, type PointerEvent, type ReactElement, type ReactNode } from "react";
import { Button } from "../../ui/Button";
import { classes } from "../../ui/classes";
import { Select, type Choice } from "../../ui/controls";
import styles from "./form.module.css";

interface RowProps {
  readonly label: string;
  /** The id of the control that the label names. */
  readonly id?: string;
  readonly title?: string;
  readonly onScrub?: (event: PointerEvent<HTMLElement>) => void;
  /** A small button that shows at the label's end while the row is in use. */
  readonly menu?: ReactNode;
  readonly children: ReactNode;
}

export function Row({ label, id, title, onScrub, menu, children }: RowProps): ReactElement {
  return (
    <div className={styles.row}>
      <label htmlFor={id} title={title} className={classes(onScrub && styles.scrubs)} onPointerDown={onScrub}>
        <span>{breakable(label)}</span>
      </label>
      {children}
      {menu && <span className={styles.menu}>{menu}</span>}
    </div>
  );
}

/** A parameter's name has no spaces, so it may break where a new word starts in it. */
function breakable(label: string): ReactNode[] {
  return label
    .split(/(?<=[a-z])(?=[A-Z])|(?<=[^_]_)/)
    .flatMap((part, index) => (index === 0 ? part : [<wbr key={index} />, part]));
}

interface SelectRowProps extends Pick<RowProps, "label" | "title" | "menu"> {
  readonly value: string;
  readonly choices: readonly Choice<string>[];
  readonly onChange: (value: string) => void;
}

export function SelectRow({ label, title, menu, ...select }: SelectRowProps): ReactElement {
  const id = useId();
  return (
    <Row label={label} id={id} title={title} menu={menu}>
      <Select id={id} {...select} />
    </Row>
  );
}

/** Something to read, not to change. */
export function FactRow({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    <div className={styles.row}>
      <span>{label}</span>
      <span className={styles.fact}>{children}</span>
    </div>
  );
}

export function Hint({ children }: { children: ReactNode }): ReactElement {
  return <p className={styles.hint}>{children}</p>;
}

export function Buttons({ children }: { children: ReactNode }): ReactElement {
  return <div className={styles.buttons}>{children}</div>;
}

/** A quiet button, by default with a plus. */
export function QuietButton({ className, ...rest }: ComponentProps<typeof Button>): ReactElement {
  return <Button variant="link" icon={Plus} className={classes(styles.link, className)} {...rest} />;
}
