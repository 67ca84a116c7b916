/** Servers compare names ignoring case. */
export function sameName(a: string, b: string): boolean {
  return a === b || (a.length === b.length && a.toUpperCase() === b.toUpperCase());
}

/**
 * Joins as Razor does: with a dot, unless `name` starts with a bracket or either is empty.
 *
 * @example joinPath("Lines[0]", "Sku") // "Lines[0].Sku"
 */
export function joinPath(prefix: string, name: string): string {
  return prefix && name && name[0] !== "[" ? `${prefix}.${name}` : prefix + name;
}

/** Whether `name` is `prefix` or lies below it. `Lines` is no prefix of `LinesCount`; the empty prefix fits all. */
export function hasPrefix(name: string, prefix: string): boolean {
  const next = name[prefix.length];
  return !prefix || ((!next || next === "." || next === "[") && sameName(name.slice(0, prefix.length), prefix));
}

/**
 * The inverse of `joinPath`, or null where `name` is not below `prefix`.
 *
 * @example relativePath("Lines[0].Sku", "lines[0]") // "Sku"
 */
export function relativePath(name: string, prefix: string): string | null {
  return hasPrefix(name, prefix) ? name.slice(prefix.length + (name[prefix.length] === "." ? 1 : 0)) : null;
}

/**
 * What stands in the brackets after a list's path, or null where `name` is in no row of that list.
 *
 * @example rowKey("Lines[a7].Sku", "Lines") // "a7"
 */
export function rowKey(name: string, listPath: string): string | null {
  if (name[listPath.length] !== "[" || !hasPrefix(name, listPath)) return null;
  const close = name.indexOf("]", listPath.length);
  return close < 0 ? null : name.slice(listPath.length + 1, close);
}

/**
 * Moves a name from one prefix to another. Undefined where it is not below `from`.
 *
 * @example movePath("lines[2].Sku", "Lines[2]", "Lines[0]") // "lines[0].Sku"
 */
export function movePath(name: string, from: string, to: string): string | undefined {
  return hasPrefix(name, from) ? replaceAt(name, 0, from, to) : undefined;
}

/** Replaces `from`, which stands at `at` in some case. The start that it shares with `to` keeps that case. */
export function replaceAt(text: string, at: number, from: string, to: string): string {
  let shared = 0;
  while (shared < from.length && sameName(from.charAt(shared), to.charAt(shared))) shared++;
  return text.slice(0, at + shared) + to.slice(shared) + text.slice(at + from.length);
}
