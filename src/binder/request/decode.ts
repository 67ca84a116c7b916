export type Decoder = (text: string) => string;

/** Decodes the escapes of a name or a value. Servers agree on all that a browser sends, and differ over broken escapes. */
export function decode(text: string, decodeBroken: Decoder): string {
  return text.includes("%") ? (decodeWellFormed(text) ?? decodeBroken(text)) : text;
}

function decodeWellFormed(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}

const escapedCharacter =
  /%[0-7][\da-f]|%[cd][\da-f]%[89ab][\da-f]|%e[\da-f](?:%[89ab][\da-f]){2}|%f[0-4](?:%[89ab][\da-f]){3}/gi;

/** Leaves escapes that are not UTF-8 as they stand. */
export function keepBrokenEscapes(text: string): string {
  return text.replace(escapedCharacter, (escapes) => decodeWellFormed(escapes) ?? escapes);
}

/** Turns escapes that are not UTF-8 into U+FFFD, and reads the `%u20AC` of JavaScript's old `escape`. */
export function replaceBrokenEscapes(text: string): string {
  const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });
  return text.replace(/%u([\da-f]{4})|(?:%[\da-f]{2})+/gi, (escapes, unit?: string) => {
    if (unit) return String.fromCharCode(Number.parseInt(unit, 16));
    return utf8.decode(Uint8Array.from(escapes.slice(1).split("%"), (hex) => Number.parseInt(hex, 16)));
  });
}
