/** @example count(1200, "value") // "1,200 values" */
export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString("en")} ${noun}${amount === 1 ? "" : "s"}`;
}

const LISTED = 3;

/** @example listOf(["a", "b", "c", "d", "e"]) // "a, b, c and 2 more" */
export function listOf(names: readonly string[]): string {
  const rest = names.length - LISTED;
  const listed = rest > 1 ? [...names.slice(0, LISTED), `${rest.toLocaleString("en")} more`] : names;
  return new Intl.ListFormat("en-GB").format(listed);
}

const MAX_SHOWN = 300;

/** Cuts what would flood the panel, such as a pasted document. Copies keep it whole. */
export const shorten = (text: string) => (text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text);

/** A value as a debugger shows it: `"a\r\nb"`, `1.5`, `null`. */
export const literal = (value: unknown) => shorten(JSON.stringify(value ?? null));

export const errorText = (error: string) => error || "An error without a message.";
