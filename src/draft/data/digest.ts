/** Two multipliers with well-spread bits, one for each half of the digest. */
const MULTIPLIERS = [0x9e3779b1, 0x85ebca77];

/**
 * A 64-bit digest of JSON data, for telling whether it has changed. Stored drafts depend on it, so it must stay as it
 * is. The browser's own digests are asynchronous, and a page that is closing cannot wait for them.
 */
export function digest(data: unknown): string {
  const text = JSON.stringify(data);
  return MULTIPLIERS.map((multiplier) => hash(text, multiplier).toString(36).padStart(7, "0")).join("");
}

function hash(text: string, multiplier: number): number {
  let state = multiplier;
  for (let at = 0; at < text.length; at++) {
    state = Math.imul(state ^ text.charCodeAt(at), multiplier);
    state ^= state >>> 15;
  }
  return state >>> 0;
}
