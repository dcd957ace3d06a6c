export const MAX_FILE_BYTES = 256 * 1024 * 1024;
/** The lossless tree takes far more memory than its text. Roads are streamed, so they may be larger. */
export const MAX_TREE_CHARACTERS = 64 * 1024 * 1024;
export const MAX_NESTING = 200;
