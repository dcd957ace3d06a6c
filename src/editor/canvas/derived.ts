import { shallow } from "zustand/shallow";
import type { EditorState } from "../store/store";

/** A value that is computed anew only when one of its inputs has changed. The state follows the inputs. */
export function derived<Inputs extends readonly unknown[], Value>(
  inputsOf: (state: EditorState) => Inputs,
  compute: (...parameters: [...Inputs, EditorState]) => Value,
): (state: EditorState) => Value {
  let last: { readonly inputs: Inputs; readonly value: Value } | undefined;
  return (state) => {
    const inputs = inputsOf(state);
    if (!last || !shallow(last.inputs, inputs)) last = { inputs, value: compute(...inputs, state) };
    return last.value;
  };
}
