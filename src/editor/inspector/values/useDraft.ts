import { useEffect, useEffectEvent, useState, type ChangeEvent, type KeyboardEvent } from "react";

interface Draft<Refusal> {
  readonly typed: string;
  /** The value over which it was typed. Once that changes, as on undo, the draft is void. */
  readonly over: string;
  readonly refusal?: Refusal;
}

export interface Drafting<Refusal> {
  readonly typed: string | undefined;
  readonly refusal: Refusal | undefined;
  readonly discard: () => void;
  readonly inputProps: {
    readonly value: string;
    readonly "aria-invalid": boolean;
    readonly onChange: (event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => void;
    readonly onBlur: () => void;
    readonly onKeyDown: (event: KeyboardEvent) => void;
  };
}

/**
 * Text that is being typed over `value`. Enter or leaving the field hands it to `submit`; Escape drops it.
 * Text that `submit` refuses stays in the field.
 */
export function useDraft<Refusal>(
  value: string,
  submit: (typed: string) => Refusal | undefined,
): Drafting<Refusal> {
  const [latest, setDraft] = useState<Draft<Refusal>>();
  if (latest && latest.over !== value) setDraft(undefined);
  const draft = latest?.over === value ? latest : undefined;

  const finish = (): void => {
    if (!draft) return;
    const refusal = draft.typed === value ? undefined : submit(draft.typed);
    setDraft(refusal === undefined ? undefined : { ...draft, refusal });
  };

  // A click on the road selects something else, which removes the field before it could lose the focus.
  const isPending = draft !== undefined && draft.refusal === undefined;
  const finishOnPress = useEffectEvent(({ target }: PointerEvent) => {
    if (target !== document.activeElement) finish();
  });
  useEffect(() => {
    if (!isPending) return undefined;
    const listening = new AbortController();
    addEventListener("pointerdown", (event) => finishOnPress(event), {
      capture: true,
      signal: listening.signal,
    });
    return () => listening.abort();
  }, [isPending]);

  return {
    typed: draft?.typed,
    refusal: draft?.refusal,
    discard: () => setDraft(undefined),
    inputProps: {
      value: draft?.typed ?? value,
      "aria-invalid": draft?.refusal !== undefined,
      onChange: ({ target }) => setDraft({ typed: target.value, over: value }),
      onBlur: finish,
      onKeyDown: (event) => {
        if (event.key === "Enter" && !event.shiftKey) {
          event.preventDefault();
          finish();
        } else if (event.key === "Escape" && draft) {
          event.stopPropagation();
          setDraft(undefined);
        }
      },
    },
  };
}
