import { replaceAt } from "./prefix.js";

const LETTER_OR_DIGIT = /[a-z\d]/i;

/** Replaces what ASP.NET does not allow in an id, character for character. */
export function sanitizeId(text: string): string {
  return text.replace(/[^\w:-]/g, "_");
}

/**
 * The id that ASP.NET Core gives a field. It loses information, so never derive a name from an id.
 *
 * @example idFromName("Lines[0].Sku") // "Lines_0__Sku"
 */
export function idFromName(name: string): string {
  return sanitizeId(name).replace(/^[^a-z]/i, "z");
}

/**
 * What the names of a list's fields and the ids made from them all start with, once both are spelled as ids.
 *
 * @example idStemOf("Order.Lines") // "order_lines_"
 */
export function idStemOf(listPath: string): string {
  return sanitizeId(`${listPath}[`).toLowerCase();
}

/**
 * Gives a function that moves ids from one prefix to another. It also finds the ids that validators and widgets build
 * around a field's id or name.
 *
 * @example moveId("Lines[2]", "Lines[0]")("Lines_2__Sku-error") // "Lines_0__Sku-error"
 */
export function moveId(from: string, to: string): (id: string) => string | undefined {
  const [fromId, toId] = [idFromName(from), idFromName(to)];
  return (id) => replaceStem(id, fromId, toId) ?? replaceStem(id, from, to);
}

function replaceStem(id: string, from: string, to: string): string | undefined {
  const at = id.toLowerCase().indexOf(from.toLowerCase());
  return at < 0 || LETTER_OR_DIGIT.test(id.charAt(at - 1)) ? undefined : replaceAt(id, at, from, to);
}
