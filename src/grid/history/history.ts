/** Each direction answers whether it took place: a list may refuse. */
export interface Change {
  undo(): boolean;
  redo(): boolean;
  /** The row or field that it concerns. */
  readonly subject: HTMLElement;
  /** It sets its subject's value, so the next such change can replace its `redo`. */
  readonly setsValue?: boolean;
}

export type Direction = "undo" | "redo";

const MAX_STEPS = 500;

/** Steps of changes. Changes join the current step until it is closed. */
export class History {
  readonly #steps: Record<Direction, Change[][]> = { undo: [], redo: [] };
  #open: Change[] | undefined;
  #redoBeforeStep: Change[][] = [];
  #source: unknown;
  #grouping = false;
  #replaying = false;
  readonly #notify: () => void;

  /** @param notify Called when a step was added, taken or dropped. */
  constructor(notify: () => void) {
    this.#notify = notify;
  }

  get isReplaying(): boolean {
    return this.#replaying;
  }

  has(direction: Direction): boolean {
    return this.#steps[direction].length > 0;
  }

  /** Outside a group, a step takes changes from one source only: the field being typed in, or the list. */
  record(change: Change, source: unknown): void {
    if (this.#replaying) return;
    if (source !== this.#source) this.closeStep();
    this.#source = source;
    if (!this.#open) {
      this.#open = [];
      if (this.#steps.undo.push(this.#open) > MAX_STEPS) this.#steps.undo.shift();
      this.#redoBeforeStep = this.#steps.redo;
      this.#steps.redo = [];
      this.#notify();
    }
    const last = this.#open.at(-1);
    if (last?.setsValue && change.setsValue && last.subject === change.subject) last.redo = change.redo;
    else this.#open.push(change);
  }

  closeStep(): void {
    if (!this.#grouping) this.#open = undefined;
  }

  /** Makes one step of all that `work` changes. */
  group<T>(work: () => T): T {
    const outer = this.#grouping;
    this.closeStep();
    this.#grouping = true;
    try {
      return work();
    } finally {
      this.#grouping = outer;
      this.closeStep();
    }
  }

  /** Forgets the current step, whose changes cancel each other out. */
  dropStep(): void {
    if (!this.#open) return;
    this.#open = undefined;
    this.#steps.undo.pop();
    this.#steps.redo = this.#redoBeforeStep;
    this.#notify();
  }

  /** Takes a whole step or none of it, and returns the step's first change. `batch` wraps the work. */
  replay(direction: Direction, batch: (work: () => void) => void): Change | undefined {
    const step = this.#steps[direction].at(-1);
    if (!step || this.#replaying || this.#grouping) return undefined;
    const opposite = direction === "undo" ? "redo" : "undo";
    const changes = direction === "undo" ? step.toReversed() : step;
    let refused = -1;
    this.closeStep();
    this.#replaying = true;
    try {
      batch(() => {
        refused = changes.findIndex((change) => !change[direction]());
        for (let at = refused - 1; at >= 0; at--) changes[at]?.[opposite]();
      });
    } finally {
      this.#replaying = false;
    }
    if (refused >= 0) return undefined;
    this.#steps[direction].pop();
    this.#steps[opposite].push(step);
    this.#notify();
    return step[0];
  }

  clear(): void {
    this.#open = undefined;
    this.#steps.undo = [];
    this.#steps.redo = [];
    this.#notify();
  }
}
