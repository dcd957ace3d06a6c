import type { KeyboardEvent } from "react";

/** Lets the arrow keys move among the buttons of a chart, which is then a single stop for Tab. */
export function moveFocus(event: KeyboardEvent<HTMLElement>, columns: number): void {
  const stride = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns }[event.key];
  if (stride === undefined) return;
  const buttons = [...event.currentTarget.querySelectorAll("button")];
  let index = buttons.findIndex((button) => button === event.target) + stride;
  while (buttons[index]?.disabled) index += stride;
  buttons[index]?.focus();
  event.preventDefault();
  event.stopPropagation();
}
