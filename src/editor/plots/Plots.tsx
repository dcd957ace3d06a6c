import type { ReactElement } from "react";

export function Plots(): ReactElement {
  return <div />;
}
