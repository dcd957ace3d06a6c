import { formatCount } from "../../support/wording";

const WIDTH = 24;
const REDRAW_MILLISECONDS = 100;
const ERASE_LINE = "\r\u001b[K";

/** Drawn on a terminal only, so that logs stay clean. */
export class ProgressBar {
  private readonly start = performance.now();
  private drawnAt = -Infinity;

  constructor(
    private readonly total: number,
    private readonly stream: { readonly isTTY?: boolean; write(text: string): unknown } = process.stderr,
  ) {}

  show(done: number): void {
    const now = performance.now();
    if (!this.stream.isTTY || now - this.drawnAt < REDRAW_MILLISECONDS) return;
    this.drawnAt = now;
    const share = done / this.total;
    const bar = "█".repeat(Math.floor(share * WIDTH)).padEnd(WIDTH, "░");
    const left = formatDuration(((now - this.start) / 1000) * (1 / share - 1));
    this.stream.write(`${ERASE_LINE}${bar} ${formatCount(done)} of ${formatCount(this.total)}, ${left} left`);
  }

  clear(): void {
    if (this.stream.isTTY) this.stream.write(ERASE_LINE);
  }
}

function formatDuration(seconds: number): string {
  if (seconds < 100) return `${Math.ceil(seconds)} s`;
  return seconds < 6000 ? `${Math.ceil(seconds / 60)} min` : `${Math.ceil(seconds / 3600)} h`;
}
