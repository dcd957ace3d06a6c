export interface StorageState {
  /** Why work is not being kept in the browser. */
  readonly storageWarning: string | undefined;
}

export const initialStorage: StorageState = { storageWarning: undefined };
