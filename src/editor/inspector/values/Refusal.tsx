import type { ReactElement, ReactNode } from "react";
import styles from "./values.module.css";

/** Says, under a field, why its text was not taken. */
export function Refusal({ id, children }: { id: string; children: ReactNode }): ReactElement {
  return (
    <p id={id} role="alert" className={styles.refusal}>
      {children}
    </p>
  );
}
