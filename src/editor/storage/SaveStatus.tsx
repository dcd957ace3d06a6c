import type { ReactElement } from "react";

export function SaveStatus(): ReactElement {
  return <div />;
}
