import { FolderOpen } from "lucide-react";
import { type ReactElement, useEffect, useState } from "react";
import { notifyError } from "../store/shell";
import { droppedFiles } from "./dropped";
import styles from "./DropZone.module.css";
import { openArrivals } from "./open";

/** Makes the whole window take dropped files. */
export function DropZone(): ReactElement | null {
  const [hovering, setHovering] = useState(false);
  useEffect(() => {
    const follow = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      setHovering(event.type === "dragover" || (event.type === "dragleave" && event.relatedTarget !== null));
      if (event.type === "drop") droppedFiles(event.dataTransfer).then(openArrivals).catch(notifyError);
    };
    const listening = new AbortController();
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      window.addEventListener(type, follow, { capture: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, []);

  if (!hovering) return null;
  return (
    <div className={styles.zone}>
      <FolderOpen size={32} aria-hidden />
      Drop a scenario with its road, a folder or a zip
    </div>
  );
}
