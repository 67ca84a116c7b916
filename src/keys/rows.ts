// The paths of rows, such as `Lines[2]`.
const KEY = /\[([^\]]*)\]/g;
/** A key's closing bracket. Empty brackets count only before a property: `Lines[].Sku`, but not `Tags[]`. */
const KEY_END = /[^[]\]|\[\](?=\.\w)/g;
const TEMPLATE_ROW = /^.*?\[\D[^\]]*\](?=\.|$)/;
const NUMBERED_ROW = /^(.+)\[\d+\]\./;

/** @example rowPath("Lines", 2) // "Lines[2]" */
export const rowPath = (listPath: string, key: string | number): string => `${listPath}[${key}]`;

/** @example lastKey("Orders[1].Lines[a7]") // "a7" */
export const lastKey = (path: string): string => path.slice(path.lastIndexOf("[") + 1, -1);

/** @example outerRowPath("Orders[1].Lines[0]") // "Orders[1]", and "" for an outermost row */
export const outerRowPath = (path: string): string => path.slice(0, path.lastIndexOf("]", path.length - 2) + 1);

/** @example rowPathsIn("Orders[1].Lines[0].Sku") // ["Orders[1]", "Orders[1].Lines[0]"] */
export function rowPathsIn(name: string): string[] {
  return Array.from(name.matchAll(KEY_END), ({ index }) => name.slice(0, index + 2));
}

/** @example templateRowPath("Home[__i__].City") // "Home[__i__]" */
export const templateRowPath = (name: string): string | undefined => TEMPLATE_ROW.exec(name)?.[0];

/** @example numberedListPath("Lines[3].Sku") // "Lines" */
export const numberedListPath = (name: string): string | undefined => NUMBERED_ROW.exec(name)?.[1];

/** @example withoutEmptyKey("Tags[]") // "Tags" */
export const withoutEmptyKey = (name: string): string => name.replace("[]", "");

/**
 * Replaces each key in a path, from left to right. `replace` is given the path of the key's list, as replaced so far.
 *
 * @example replaceKeys("[1].Sku", "Lines", () => "a7") // "Lines[a7].Sku"
 */
export function replaceKeys(path: string, start: string, replace: (listPath: string, key: string) => string): string {
  let result = start;
  let end = 0;
  for (const { 0: bracketed, 1: key = "", index } of path.matchAll(KEY)) {
    result += path.slice(end, index);
    result = rowPath(result, replace(result, key));
    end = index + bracketed.length;
  }
  return result + path.slice(end);
}
