import type { Draft } from "../data/draft.js";
import { lockSlot } from "./slot-lock.js";
import { type DraftStore, newSlot, type StoredDraft } from "./store.js";

/** Where this page keeps its draft. */
export class OwnSlot {
  readonly #slot: string;
  #draft?: Draft;
  #unlock?: () => void;
  #isFailing = false;

  /** @param onError Hears of the first failure, and of the next only after a success. */
  constructor(
    readonly store: DraftStore,
    key: string,
    readonly onError: (error: Error) => void,
  ) {
    this.#slot = newSlot(key);
  }

  /** Tells whether the draft was stored. */
  write(draft: Draft): boolean {
    this.#draft = draft;
    try {
      this.store.write(this.#slot, draft);
    } catch (cause) {
      const isFirst = !this.#isFailing;
      this.#isFailing = true;
      if (isFirst)
        this.onError(new Error("The draft was not saved: the browser's storage is full or blocked.", { cause }));
      return false;
    }
    this.#isFailing = false;
    if (this.store.isLocal) this.#unlock ??= lockSlot(this.#slot);
    return true;
  }

  /** Takes the place of an earlier draft. That one goes first, to make room, and comes back if this one does not fit. */
  replace({ slot, draft }: StoredDraft, save: () => void): void {
    this.store.remove(slot);
    save();
    if (!this.#isFailing) return;
    try {
      this.store.write(slot, draft);
    } catch {
      // The failure to save has been reported.
    }
  }

  /** Stores the draft again, unless it was submitted: it may have been dropped because the post was saved. */
  renew(): void {
    if (this.#draft && !this.#draft.submitted) this.write(this.#draft);
  }

  get isMissing(): boolean {
    return !this.store.has(this.#slot);
  }

  clear(): void {
    if (this.#draft) this.store.remove(this.#slot);
    this.#draft = undefined;
    this.#isFailing = false;
    this.unlock();
  }

  unlock(): void {
    this.#unlock?.();
    this.#unlock = undefined;
  }
}
