const LOWER_A = 97;
const LAST_ASCII = 127;

/** The form in which .NET's `OrdinalIgnoreCase` compares. It has the length of the text. */
export function fold(text: string): string {
  // A loop is quicker than a regular expression on texts as short as `[12]`.
  let highest = 0;
  for (let at = 0; at < text.length; at++) highest = Math.max(highest, text.charCodeAt(at));
  if (highest < LOWER_A) return text;
  return highest <= LAST_ASCII ? text.toUpperCase() : Array.from(text, foldCharacter).join("");
}

/** Unlike JavaScript, .NET does not turn ß into SS, or a dotless ı into I. */
function foldCharacter(character: string): string {
  const upper = character.toUpperCase();
  return upper.length === character.length && upper < "\x80" === character < "\x80" ? upper : character;
}
