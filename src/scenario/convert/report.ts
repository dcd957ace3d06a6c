import type { NodeId } from "../../xml/tree";

export interface ReportEntry {
  /**
   * `changed`: written differently, to the same end. `lost`: could not be carried over.
   * `obstacle`: the result will not run until this is dealt with.
   */
  readonly kind: "changed" | "lost" | "obstacle";
  readonly message: string;
  /** The first element concerned: in the source project, or for an obstacle in the result. */
  readonly node: NodeId;
  /** How many elements it concerns. */
  readonly count: number;
}

/** Collects what a conversion does. The same message about several elements is one entry. */
export class Report {
  private readonly byMessage = new Map<string, ReportEntry>();

  get entries(): ReportEntry[] {
    return [...this.byMessage.values()];
  }

  changed(node: NodeId, message: string): void {
    this.add("changed", node, message);
  }

  lost(node: NodeId, message: string): void {
    this.add("lost", node, message);
  }

  add(kind: ReportEntry["kind"], node: NodeId, message: string): void {
    const known = this.byMessage.get(message);
    this.byMessage.set(
      message,
      known ? { ...known, count: known.count + 1 } : { kind, node, message, count: 1 },
    );
  }
}
