import type { ReactElement } from "react";
import { messageOf } from "../../xml/inputError";
import type { BottomTab, Toast, Tone } from "./shellState";
import { useEditor } from "./store";

const MAX_TOASTS = 4;
let lastToastId = 0;

export function showTab(bottomTab: BottomTab): void {
  useEditor.setState({ bottomTab });
}

/** `dialog` renders a `<Dialog>`. One is open at a time. */
export function openDialog(dialog: ReactElement): void {
  useEditor.setState({ dialog });
}

export function closeDialog(): void {
  useEditor.setState({ dialog: undefined });
}

/** Errors stay until they are dismissed; other messages go by themselves. */
export function notify(tone: Tone, message: string, action?: Toast["action"]): void {
  useEditor.setState(({ toasts }) => {
    const others = toasts.filter((toast) => toast.message !== message).slice(1 - MAX_TOASTS);
    return { toasts: [...others, { id: ++lastToastId, tone, message, action }] };
  });
}

export function notifyError(error: unknown): void {
  notify("error", messageOf(error));
}

export function dismissToast(id: number): void {
  useEditor.setState(({ toasts }) => ({ toasts: toasts.filter((toast) => toast.id !== id) }));
}
