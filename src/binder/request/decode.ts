export type Decoder = (text: string) => string;

/** Decodes the escapes of a name or a value. Servers agree on all that a browser sends, and differ over broken escapes. */
export function decode(text: string, decodeBroken: Decoder): string {
  return text.includes("%") ? (decodeWellFormed(text) ?? decodeBroken(text)) : text;
}

const ascii = { plus: 43, space: 32, percent: 37, five: 53, b: 66, d: 68, openBracket: 91, closeBracket: 93 } as const;

/**
 * Decodes `+`, `%5B` and `%5D` in a whole urlencoded text. They are most of a form's escapes, so few names and values
 * are left for `decode`. `replace` would leave many times the text's size in garbage.
 */
export function decodeSpacesAndBrackets(text: string): string {
  const bytes = new TextEncoder().encode(text);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] as number;
    const lastDigit = byte === ascii.percent && bytes[at + 1] === ascii.five ? bytes[at + 2] : 0;
    if (lastDigit === ascii.b || lastDigit === ascii.d) {
      bytes[length++] = lastDigit === ascii.b ? ascii.openBracket : ascii.closeBracket;
      at += 2;
    } else {
      bytes[length++] = byte === ascii.plus ? ascii.space : byte;
    }
  }
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes.subarray(0, length));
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
