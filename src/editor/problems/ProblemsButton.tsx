import type { ReactElement } from "react";

export function ProblemsButton(): ReactElement {
  return <div />;
}
