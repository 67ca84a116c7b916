import { codePageOf, isMisread, mayBeMisread } from "./code-pages.js";

/** Stands for bytes that could not be read. */
export const UNREADABLE = "\ufffd";

const ASCII_OR_UNREADABLE = /[\p{ASCII}\ufffd]+/gu;
const CONTROL_CHARACTER = /[^\P{Cc}\0\t-\r\cZ]/u;
const SAMPLE_BYTES = 1000;

export interface DecodedText {
  readonly text: string;
  /** The encoding was guessed, and some words suggest that the guess is wrong. */
  readonly isDoubtful: boolean;
}

/**
 * Reads a file as UTF-8, as UTF-16, or else in the code page of `locale`. A byte-order mark is dropped.
 * Characters that are certainly wrong come back as `UNREADABLE`.
 */
export function decode(bytes: Uint8Array, locale: Intl.Locale): DecodedText {
  const encoding = unicodeEncoding(bytes);
  const unicode = { text: new TextDecoder(encoding).decode(bytes), isDoubtful: false };
  const unreadable = unicode.text.split(UNREADABLE).length - 1;
  const readable = unicode.text.replace(ASCII_OR_UNREADABLE, "").length;
  if (encoding !== "utf-8" || readable >= unreadable) return unicode;

  const codePage = codePageOf(locale);
  const text = new TextDecoder(codePage).decode(bytes);
  return isMisread(text, codePage) ? unicode : { text, isDoubtful: mayBeMisread(text, codePage) };
}

/** Some programs end a text with a NUL. A picture or a PDF has other control characters too. */
export function isBinary(text: string): boolean {
  return text.includes("\0") && (CONTROL_CHARACTER.test(text) || !text.replaceAll("\0", ""));
}

function unicodeEncoding(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";

  // Without a mark, UTF-16 shows in its ASCII characters, which all have a zero byte on the same side.
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zerosAt = (side: number) => sample.filter((byte, at) => byte === 0 && at % 2 === side).length;
  const surplus = zerosAt(1) - zerosAt(0);
  if (Math.abs(surplus) < Math.max(2, sample.length / 8)) return "utf-8";
  return surplus > 0 ? "utf-16le" : "utf-16be";
}
