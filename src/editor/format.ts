import type { Format } from "../scenario/kinds/quantity";
import { FORMATS } from "../scenario/kinds/units";
import type { EditorState } from "./store/store";

/** Writes quantities in the units that the user has chosen. */
export function formatOf({ speedUnit }: Pick<EditorState, "speedUnit">): Format {
  return FORMATS[speedUnit];
}
