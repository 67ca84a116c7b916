import { hole, type Scanner, type Token } from "./scanner.js";

type Literal = Pick<Token, "value" | "holes">;

const escapes: Record<string, string> = {
  "'": "'",
  '"': '"',
  "\\": "\\",
  "0": "\0",
  a: "\x07",
  b: "\b",
  e: "\x1b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

export function readChar(scanner: Scanner): Literal | undefined {
  const start = scanner.offset;
  if (!scanner.accept("'")) return undefined;
  const value = scanner.accept("\\") ? readEscape(scanner) : scanner.next();
  if (!scanner.accept("'"))
    throw scanner.source.error(start, "single quotes hold one character; text takes double quotes");
  return { value };
}

/** Reads a plain, verbatim or raw string, interpolated or not. `readHole` reads the code after a `{`, up to its `}`. */
export function readString(scanner: Scanner, readHole: () => Token[]): Literal | undefined {
  const start = scanner.offset;
  const opening = scanner.match(/(?:@\$?|\$@)"|\${0,9}(?:"{3,}|")/y);
  if (!opening) return undefined;
  const quotes = opening.slice(opening.indexOf('"'));
  const braces = "{".repeat(opening.split("$").length - 1);
  const raw = quotes.length > 1;
  const verbatim = opening.includes("@");
  const plain = !raw && !verbatim;
  const holes: Token[][] = [];
  let value = "";

  for (;;) {
    if (scanner.done || (plain && (scanner.sees("\n") || scanner.sees("\r")))) {
      throw scanner.source.error(start, "this string is never closed");
    }
    if (verbatim && scanner.accept('""')) value += '"';
    else if (scanner.accept(quotes)) break;
    else if (plain && scanner.accept("\\")) value += readEscape(scanner);
    else if (braces && !raw && scanner.accept("{{")) value += "{";
    else if (braces && !raw && scanner.accept("}}")) value += "}";
    else if (braces && !scanner.sees(`${braces}{`) && scanner.accept(braces)) {
      holes.push(readHole());
      scanner.offset += braces.length - 1;
      value += hole;
    } else if (raw && scanner.sees('"')) value += scanner.match(/"+/y);
    else value += scanner.match(/[^"\\{}\r\n]+/y) ?? scanner.next();
  }
  scanner.match(/u8/iy);
  return { value: raw ? removeIndent(value) : value, holes };
}

function readEscape(scanner: Scanner): string {
  const start = scanner.offset - 1;
  const code = scanner.match(/x[\da-fA-F]{1,4}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}/y);
  const character = code ? String.fromCodePoint(Number.parseInt(code.slice(1), 16)) : escapes[scanner.next()];
  if (character === undefined) {
    throw scanner.source.error(
      start,
      'this is not an escape sequence; double the backslash, or write the string as @"…"',
    );
  }
  return character;
}

/** A raw string of several lines loses its first and last line, and the last line's indent from the others. */
function removeIndent(text: string): string {
  const lines = text.split(/(?<=\n)/);
  if (!text.includes("\n")) return text;
  const indent = text.endsWith("\n") ? "" : (lines.pop() ?? "");
  const unindented = lines.slice(1).map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line));
  return unindented.join("").replace(/\r?\n$/, "");
}
