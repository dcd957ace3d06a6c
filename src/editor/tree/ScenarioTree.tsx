import type { ReactElement } from "react";

export function ScenarioTree(): ReactElement {
  return <div />;
}
