export const INSPECTOR_ID = "inspector";

/** Tab goes on from there to the first field. */
export function focusInspector(): void {
  document.getElementById(INSPECTOR_ID)?.focus({ preventScroll: true });
}
