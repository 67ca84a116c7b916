import type { Draft } from "../data/draft.js";
import { formatDraft, parseDraft } from "../data/format.js";

const SLOT_PREFIX = "bound-draft:";
/** In the tab's own storage: when this tab last wrote a slot of `localStorage`. */
const OWNER_PREFIX = "bound-draft-owner:";

export interface StoredDraft {
  /** Its name in the storage. */
  slot: string;
  draft: Draft;
  /** Whether this tab wrote it. */
  isOwn: boolean;
}

/** Every page load has a slot of its own, so that no tab or later visit overwrites another's draft. */
export function newSlot(key: string): string {
  return `${SLOT_PREFIX}${key}:${crypto.getRandomValues(new Uint32Array(2)).join("-")}`;
}

/** Where storage is blocked, even reading the global throws. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export class DraftStore {
  constructor(readonly isLocal: boolean) {}

  get #storage(): Storage {
    return this.isLocal ? localStorage : sessionStorage;
  }

  /** The drafts of all forms: this tab's first, and the newest first. Damaged and expired ones are removed. */
  readAll(): StoredDraft[] {
    const slots = attempt(() => Object.keys(this.#storage)) ?? [];
    const found = slots.flatMap((slot) => {
      const draft = slot.startsWith(SLOT_PREFIX) && this.#read(slot);
      return draft ? [{ slot, draft, writtenHere: this.#timeWrittenHere(slot, draft) }] : [];
    });
    return found
      .sort((a, b) => b.writtenHere - a.writtenHere || b.draft.savedAt - a.draft.savedAt)
      .map(({ slot, draft, writtenHere }) => ({ slot, draft, isOwn: writtenHere > 0 }));
  }

  has(slot: string): boolean {
    return !!attempt(() => this.#storage.getItem(slot));
  }

  /** Throws where the storage is full or blocked. */
  write(slot: string, draft: Draft): void {
    this.#storage.setItem(slot, formatDraft(draft));
    if (this.isLocal) attempt(() => sessionStorage.setItem(OWNER_PREFIX + slot, `${draft.savedAt}`));
  }

  remove(slot: string): void {
    attempt(() => this.#storage.removeItem(slot));
    attempt(() => sessionStorage.removeItem(OWNER_PREFIX + slot));
  }

  #read(slot: string): Draft | undefined {
    try {
      const draft = parseDraft(this.#storage.getItem(slot) ?? "");
      if ((draft?.expiresAt ?? Infinity) > Date.now()) return draft;
    } catch {
      // Nothing can be done with a damaged draft but remove it.
    }
    this.remove(slot);
    return undefined;
  }

  #timeWrittenHere(slot: string, draft: Draft): number {
    return this.isLocal ? Number(attempt(() => sessionStorage.getItem(OWNER_PREFIX + slot))) || 0 : draft.savedAt;
  }
}
