export const EXIT = {
  fine: 0,
  /** Errors in a file, or a failed criterion. */
  failed: 1,
  /** An unreadable file, or a wrong call. */
  unusable: 2,
} as const;

/** The call was wrong. Its message is written for the user. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}
