import { walkXml, type XmlVisitor } from "./xml.js";

// How a workbook writes the characters that XML cannot hold, such as "_x000D_".
const ESCAPED_CHARACTER = /_x([\da-f]{4})_/gi;
const LINE_END = /\r\n?/g;

/** Collects the text of one string, which may be split into runs with different fonts. */
export class StringCollector implements XmlVisitor {
  #text = "";
  #isInText = false;
  /** Japanese text may carry its pronunciation, which is not part of it. */
  #isInPronunciation = false;

  open(tag: string): void {
    if (tag === "t") this.#isInText = true;
    if (tag === "rPh") this.#isInPronunciation = true;
  }

  close(tag: string): void {
    if (tag === "t") this.#isInText = false;
    if (tag === "rPh") this.#isInPronunciation = false;
  }

  text(text: string): void {
    if (this.#isInText && !this.#isInPronunciation) this.#text += text;
  }

  /** Gives the string, and starts the next. */
  take(): string {
    const text = unescapeString(this.#text);
    this.#text = "";
    return text;
  }
}

export function unescapeString(text: string): string {
  const unescaped = text.replace(ESCAPED_CHARACTER, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
  return unescaped.replace(LINE_END, "\n").replaceAll("\0", "");
}

/** The strings that cells refer to by number. */
export function readSharedStrings(xml: string | undefined): string[] {
  const strings: string[] = [];
  const collector = new StringCollector();
  if (!xml) return strings;
  walkXml(xml, {
    open: (tag) => collector.open(tag),
    text: (text) => collector.text(text),
    close(tag) {
      collector.close(tag);
      if (tag === "si") strings.push(collector.take());
    },
  });
  return strings;
}
