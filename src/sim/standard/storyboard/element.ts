import type { ElementState, ElementType, Transition } from "../../../scenario/model/condition";
import type { WatchedTrigger } from "../triggers/watchedTrigger";

export interface Change {
  readonly state: ElementState;
  /** Absent on the way into standby. */
  readonly transition?: Transition | undefined;
}

/** The state machine of every level of the storyboard. Events and actions add to it. */
export class StoryboardElement {
  readonly children: StoryboardElement[] = [];
  state: ElementState | "initState" = "initState";
  startTrigger: WatchedTrigger | undefined;
  stopTrigger: WatchedTrigger | undefined;
  /** How often it has started, and how often it may. */
  starts = 0;
  allowedStarts = 1;
  private readonly watchers: ((change: Change) => void)[] = [];

  constructor(
    readonly type: ElementType | "storyboard",
    readonly name: string,
    readonly parent?: StoryboardElement,
  ) {
    parent?.children.push(this);
  }

  /** "Story::Act::Group". */
  get path(): string {
    return this.parent?.parent ? `${this.parent.path}::${this.name}` : this.name;
  }

  watch(watcher: (change: Change) => void): void {
    this.watchers.push(watcher);
  }

  /** Its parent has started. */
  wake(): void {
    if (this.startTrigger || this.type === "event") this.change("standbyState");
    else this.start();
  }

  evaluateTriggers(): void {
    if (this.state === "runningState" && this.stopTrigger?.fires()) this.stop();
    if (this.state === "standbyState" && (this.startTrigger?.fires() ?? true)) this.start();
    if (this.state !== "runningState") return;
    for (const child of this.children) child.evaluateTriggers();
  }

  advance(): void {
    if (this.state !== "runningState") return;
    for (const child of this.children) child.advance();
  }

  /** It has done its work, or is overridden. Below its count, it waits to start again. */
  end(): void {
    for (const child of this.children) if (child.state === "runningState") child.end();
    // The last child's end has ended this element already.
    if (this.state !== "runningState") return;
    const repeats = this.starts < this.allowedStarts;
    this.change(repeats ? "standbyState" : "completeState", "endTransition");
    if (repeats) this.rewind();
    this.parent?.endIfDone();
  }

  stop(): void {
    for (const child of this.children) child.stop();
    if (this.state === "initState" || this.state === "completeState") return;
    this.change("completeState", "stopTransition");
    this.parent?.endIfDone();
  }

  protected start(): void {
    this.starts++;
    this.change("runningState", "startTransition");
    this.begin();
  }

  protected begin(): void {
    for (const child of this.children) child.wake();
  }

  /** Only its stop trigger ends the storyboard itself. */
  private endIfDone(): void {
    if (this.parent && this.children.every(({ state }) => state === "completeState")) this.end();
  }

  private rewind(): void {
    this.startTrigger?.clearHistory();
    this.stopTrigger?.clearHistory();
    for (const child of this.children) {
      child.state = "initState";
      child.rewind();
    }
  }

  private change(state: ElementState, transition?: Transition): void {
    this.state = state;
    for (const watcher of this.watchers) watcher({ state, transition });
  }
}
