// A page holds a Web Lock while it has a draft in `localStorage`, so that other tabs can tell that draft from one
// whose tab was closed or has crashed. Pages on plain HTTP have no locks.

/** Gives the function that releases it. */
export function lockSlot(slot: string): () => void {
  const release = new AbortController();
  const { signal } = release;
  const hold = () =>
    new Promise((resolve) => (signal.aborted ? resolve(null) : signal.addEventListener("abort", resolve)));
  navigator.locks?.request(slot, hold).catch(() => undefined);
  return () => release.abort();
}

/** The slots that open pages are working on. */
export async function lockedSlots(): Promise<Set<string | undefined>> {
  const locks = await navigator.locks?.query().catch(() => undefined);
  return new Set(locks?.held?.map((lock) => lock.name));
}
