import type { SkipReason } from "./restore/plan.js";

/** An edit that was not restored. */
export interface SkippedEdit {
  edit: "value" | "add" | "remove" | "order";
  reason: SkipReason;
  /** The name of the field, row or list on the page now. In a row that is gone, it has no index: `Lines.Sku`. */
  name: string;
  /** What the user had entered. */
  values: string[];
  /** The sentence that the user sees. */
  message: string;
}

export interface RestoreResult {
  skipped: SkippedEdit[];
  /** Whether files had been chosen. They are never stored. */
  needsFiles: boolean;
}

export class BoundDirtyEvent extends Event {
  constructor(readonly dirty: boolean) {
    super("bound-dirty", { bubbles: true });
  }
}

export class BoundRestoreEvent extends Event implements RestoreResult {
  readonly skipped: SkippedEdit[];
  readonly needsFiles: boolean;

  constructor({ skipped, needsFiles }: RestoreResult) {
    super("bound-restore", { bubbles: true });
    this.skipped = skipped;
    this.needsFiles = needsFiles;
  }
}

/** The same as the list's `bound-error`, whose class is in another script file. */
export class DraftErrorEvent extends Event {
  constructor(readonly error: Error) {
    super("bound-error", { bubbles: true });
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    "bound-dirty": BoundDirtyEvent;
    "bound-restore": BoundRestoreEvent;
  }
}
