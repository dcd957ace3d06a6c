import type { ReactElement } from "react";

export function XmlPanel(): ReactElement {
  return <div />;
}
