export const UNDO_LIMIT = 200;
