import { X } from "lucide-react";
import { type ReactElement, useEffect, useState } from "react";
import { dismissToast } from "../store/shell";
import type { Toast } from "../store/shellState";
import { useEditor } from "../store/store";
import { ToneIcon } from "../ui/blocks";
import { Button, IconButton } from "../ui/Button";
import styles from "./Toasts.module.css";

export function Toasts(): ReactElement {
  const toasts = useEditor((state) => state.toasts);
  const hasDialog = useEditor((state) => state.dialog !== undefined);
  return (
    <section
      aria-label="Messages"
      aria-live="polite"
      className={styles.toasts}
      data-below-dialog={hasDialog || undefined}
    >
      {toasts.map((toast) => (
        <ToastCard key={toast.id} {...toast} />
      ))}
    </section>
  );
}

function ToastCard({ id, tone, message, action }: Toast): ReactElement {
  const [held, setHeld] = useState(false);
  useEffect(() => {
    if (tone === "error" || held) return;
    const readingMilliseconds = 3000 + 50 * message.length + (action ? 4000 : 0);
    const timer = setTimeout(() => dismissToast(id), readingMilliseconds);
    return () => clearTimeout(timer);
  }, [id, tone, message, action, held]);

  const act = (): void => {
    dismissToast(id);
    action?.run();
  };
  return (
    <div
      role={tone === "error" ? "alert" : undefined}
      className={styles.toast}
      onPointerEnter={() => setHeld(true)}
      onPointerLeave={() => setHeld(false)}
    >
      <ToneIcon tone={tone} size={17} />
      <p>{message}</p>
      {action && <Button onClick={act}>{action.label}</Button>}
      <IconButton icon={X} label="Dismiss" onClick={() => dismissToast(id)} />
    </div>
  );
}
