/** One step of a field name: `.Sku`, or `[0]` when `bracketed`. */
export interface Segment {
  readonly text: string;
  readonly bracketed: boolean;
}

/**
 * Splits a field name into its steps. A bracket ends at the first `]`; one that is never closed is plain text.
 *
 * @example parsePath("Lines[0].Sku") // Lines, [0], Sku
 */
export function parsePath(name: string): Segment[] {
  const segments: Segment[] = [];
  const lastClose = name.lastIndexOf("]");
  const opensBracket = (at: number) => name[at] === "[" && at < lastClose;
  let at = 0;
  while (at < name.length) {
    if (opensBracket(at)) {
      const close = name.indexOf("]", at);
      segments.push({ text: name.slice(at + 1, close), bracketed: true });
      at = close + 1;
      continue;
    }
    const start = segments.length > 0 && name[at] === "." ? at + 1 : at;
    at = start;
    while (at < name.length && name[at] !== "." && !opensBracket(at)) at++;
    segments.push({ text: name.slice(start, at), bracketed: false });
  }
  return segments;
}

/**
 * The inverse of `parsePath`.
 *
 * @example formatPath(parsePath("Lines[0].Sku")) // "Lines[0].Sku"
 */
export function formatPath(segments: readonly Segment[]): string {
  return segments.map(({ text, bracketed }, at) => (bracketed ? `[${text}]` : at > 0 ? `.${text}` : text)).join("");
}

/** @example lastProperty("Lines[0].Sku") // "Sku", and "" for a name that ends in a key */
export function lastProperty(name: string): string {
  const last = parsePath(name).at(-1);
  return last && !last.bracketed ? last.text : "";
}
