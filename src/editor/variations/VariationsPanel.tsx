import type { ReactElement } from "react";

export function VariationsPanel(): ReactElement {
  return <div />;
}
