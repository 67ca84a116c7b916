// Reads a field's number as the server will, in the culture that `data-bound-culture` states.
import { cached } from "../../collections/index.js";
import { statedCulture } from "../../dom/culture.js";
import type { Field } from "../../dom/fields.js";

/** Sign, whole part and fraction, once the culture's marks are the invariant ones. India groups by two and three. */
const NUMBER = /^[+-]?(?:(?:\d+|\d{1,3}(?:,\d{2,3})*,\d{3})(?:\.\d*)?|\.\d+)$/;
const SPACES = /\s/g;
const APOSTROPHES = /['’]/g;
const DIRECTION_MARKS = /[\u200e\u200f\u061c]/g;
/** Digits with points and commas, which some culture would read as a number. */
const LOOKS_LIKE_NUMBER = /^\s*[+-]?[\d.,]*\d[\d.,]*\s*$/;

interface Marks {
  readonly decimal: string;
  readonly group: string;
}

const marksByCulture = new Map<string, Marks | null>();

function marksOf(culture: string): Marks | null {
  try {
    const parts = new Intl.NumberFormat(culture.replaceAll("_", "-"), { numberingSystem: "latn" }).formatToParts(
      1234567.5,
    );
    const markOf = (type: string) => plain(parts.find((part) => part.type === type)?.value ?? "");
    return { decimal: markOf("decimal"), group: markOf("group") };
  } catch {
    console.error(`data-bound-culture="${culture}" is not a valid culture. Use a name such as "de-DE".`);
    return null;
  }
}

/** People type a plain space and a plain apostrophe, whichever kind the culture has. */
const plain = (text: string) =>
  text.replace(SPACES, " ").replace(APOSTROPHES, "'").replace(DIRECTION_MARKS, "").replace("−", "-");

/** A number input's value has a point in every culture. */
function marksAt(field: Field): Marks | null {
  const culture = field.type === "number" || field.type === "range" ? undefined : statedCulture(field);
  return culture ? cached(marksByCulture, culture, marksOf) : null;
}

/** Undefined where the page states no culture for the field, or the text is not a number in it. */
export function numberIn(field: Field, text: unknown): number | undefined {
  const marks = typeof text === "string" ? marksAt(field) : null;
  if (!marks) return undefined;
  const invariantOf = (character: string) => {
    if (character === marks.decimal) return ".";
    if (character === marks.group) return ",";
    return character === "." || character === "," ? "?" : character;
  };
  const invariant = Array.from(plain(text as string).trim(), invariantOf).join("");
  return NUMBER.test(invariant) ? Number(invariant.replaceAll(",", "")) : undefined;
}

/** Whether the text is a number of another culture, such as `10.50` in German, which the server would read as 1050. */
export function isMisreadNumber(field: Field, text: unknown): boolean {
  return (
    typeof text === "string" && LOOKS_LIKE_NUMBER.test(text) && !!marksAt(field) && numberIn(field, text) === undefined
  );
}

export const hasCulture = (field: Field): boolean => !!marksAt(field);
