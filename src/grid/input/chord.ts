const LATIN_LETTER = /^[a-z]$/i;
const ANY_LETTER = /^\p{L}$/u;

/** Such as "Ctrl+Shift+Z". Command counts as Ctrl, and a letter of another script as the Latin one on its key. */
export function chordOf(event: KeyboardEvent): string {
  const { ctrlKey, metaKey, altKey, shiftKey } = event;
  const parts = [(ctrlKey || metaKey) && "Ctrl", altKey && "Alt", shiftKey && "Shift", keyName(event)];
  return parts.filter(Boolean).join("+");
}

// Autofill fires `keydown` without a key.
function keyName({ key = "", code }: KeyboardEvent): string {
  if (key === " ") return "Space";
  if (LATIN_LETTER.test(key)) return key.toUpperCase();
  return ANY_LETTER.test(key) ? code.replace("Key", "") : key;
}
