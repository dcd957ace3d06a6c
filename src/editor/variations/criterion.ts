export const DEFAULT_CRITERION = "collision";

/** What makes a run fail, given the text of the “Fails if” field. */
export function criterionFrom(typed: string): string {
  return typed.trim() || DEFAULT_CRITERION;
}
