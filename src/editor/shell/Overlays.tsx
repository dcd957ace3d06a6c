import { type ReactElement, Suspense } from "react";
import { useEditor } from "../store/store";
import { DropZone } from "../files/DropZone";
import { Toasts } from "./Toasts";

/** All that lies over the page. */
export function Overlays(): ReactElement {
  const dialog = useEditor((state) => state.dialog);
  return (
    <>
      <Suspense>{dialog}</Suspense>
      <Toasts />
      <DropZone />
    </>
  );
}
