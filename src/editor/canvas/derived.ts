import { sameItems } from "../../support/sameItems";
import type { EditorState } from "../store/store";

/** A value of the state that is computed anew only when one of its inputs has changed. */
export function derived<Value>(
  inputsOf: (state: EditorState) => readonly unknown[],
  compute: (state: EditorState) => Value,
): (state: EditorState) => Value {
  let last: { readonly inputs: readonly unknown[]; readonly value: Value } | undefined;
  return (state) => {
    const inputs = inputsOf(state);
    if (!last || !sameItems(last.inputs, inputs)) last = { inputs, value: compute(state) };
    return last.value;
  };
}
