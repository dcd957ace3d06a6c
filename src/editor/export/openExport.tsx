import type { Destination } from "../../scenario/convert/translation";
import { notifyError, openDialog } from "../store/shell";

export interface ExportWish {
  readonly to?: Destination;
  /** The entities whose previewed motion openPASS is to drive exactly. */
  readonly bake?: readonly string[];
}

export async function openExport(wish: ExportWish = {}): Promise<void> {
  try {
    const { ExportDialog } = await import("./ExportDialog");
    openDialog(<ExportDialog wish={wish} />);
  } catch (error) {
    notifyError(error);
  }
}
