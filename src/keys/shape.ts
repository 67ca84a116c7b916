const KEY = /\[[^\]]*\]/g;
const STEP = /(?<=\[)[^\]]+|[^.[\]]+/g;

/**
 * What the same field has in common in every row.
 *
 * @example shapeOf("Lines[3].Sku") // "lines[].sku"
 */
export function shapeOf(path: string): string {
  return path.replace(KEY, "[]").toLowerCase();
}

/** Whether `tail` is the end of `path`, whatever their keys: a partial may know only part of its prefix. */
export function endsLike(path: string, tail: string): boolean {
  return `.${shapeOf(path)}`.endsWith(tail[0] === "[" ? shapeOf(tail) : `.${shapeOf(tail)}`);
}

/** @example stepsOf("Address[City]") // ["Address", "City"] */
export const stepsOf = (path: string): string[] => path.match(STEP) ?? [];

/**
 * One spelling for all the ways to write a path.
 *
 * @example canonicalPath("Address[City]") // "address.city"
 */
export const canonicalPath = (path: string): string => stepsOf(path).join(".").toLowerCase();
