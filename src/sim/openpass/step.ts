/** openPASS's only step, in seconds. */
export const STEP = 0.1;
