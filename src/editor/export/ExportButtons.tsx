import type { ReactElement } from "react";

export function ExportButtons(): ReactElement {
  return <div />;
}
