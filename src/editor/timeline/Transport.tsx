import type { ReactElement } from "react";

export function Transport(): ReactElement {
  return <div />;
}
