import type { ReactElement } from "react";

export function ProblemsPanel(): ReactElement {
  return <div />;
}
