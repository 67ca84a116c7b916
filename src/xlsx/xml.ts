import { Parser } from "saxen";

export type Attributes = (name: string) => string | undefined;

/** Names come without their namespace prefix, since programs choose different ones. */
export interface XmlVisitor {
  open?(name: string, attribute: Attributes): void;
  close?(name: string): void;
  text?(text: string): void;
}

// saxen decodes only references up to U+FFFF, which leaves out emoji.
const LONG_CHARACTER_REFERENCE = /&#(?:(\d{5,7})|x([\da-f]{5,6}));/gi;

/** Walks through XML without building a tree. DOMParser is not allowed on a page with Trusted Types. */
export function walkXml(xml: string, visitor: XmlVisitor): void {
  const parser = new Parser();
  parser.on("openTag", (name, attributesOf, decode) => {
    visitor.open?.(localName(name), (wanted) => {
      const attributes = attributesOf();
      const value = attributes[wanted] ?? Object.entries(attributes).find(([key]) => localName(key) === wanted)?.[1];
      return value && decode(value);
    });
  });
  parser.on("closeTag", (name) => visitor.close?.(localName(name)));
  parser.on("text", (text, decode) => visitor.text?.(decode(text)));
  parser.on("cdata", (text) => visitor.text?.(text));
  parser.parse(xml.replace(LONG_CHARACTER_REFERENCE, decodeLongReference));
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

function decodeLongReference(reference: string, decimal?: string, hex?: string): string {
  const codePoint = hex ? Number.parseInt(hex, 16) : Number(decimal);
  return codePoint > 0xffff ? String.fromCodePoint(codePoint) : reference;
}

export function isTrue(value: string | undefined): boolean {
  return value === "1" || value === "true";
}
