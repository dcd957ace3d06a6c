import type { Format } from "../../scenario/kinds/quantity";
import { FORMATS } from "../../scenario/kinds/units";
import type { EditorState } from "../store/store";

export function formatOf({ speedUnit }: Pick<EditorState, "speedUnit">): Format {
  return FORMATS[speedUnit];
}
