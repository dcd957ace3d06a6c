export const EXIT = {
  fine: 0,
  /** The file has errors, or a criterion failed. */
  failed: 1,
  /** The file could not be read, or the call was wrong. */
  unusable: 2,
} as const;

/** The call was wrong. Its message is written for the user. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}
