import { inheritedAttribute, statedCulture } from "../../dom/culture.js";
import { closest } from "../../dom/safe.js";
import { MarkupError } from "../errors.js";
import { Decimal, withinRange } from "../expression/values.js";

const GROUP_SPACES = /[\u00a0\u202f]/g;
const DIRECTION_MARKS = /\p{Cf}/gu;
const LEADING_PLUS = /^\+/;
const APOSTROPHES = "'’";
const NOT_A_DIGIT = /\D/g;

/** The grid around an element may state the culture. Otherwise it is found as the grid's default is. */
export function cultureNameAt(element: Element): string {
  const ofGrid = closest(element, "bound-grid[culture]")?.getAttribute("culture");
  return ofGrid || statedCulture(element) || inheritedAttribute(element, "lang") || "en";
}

/** How a culture writes numbers. */
export class Culture {
  readonly name: string;
  readonly decimalMark: string;
  readonly #number: RegExp;

  constructor(name: string) {
    this.name = name.replaceAll("_", "-");
    let parts: Intl.NumberFormatPart[];
    try {
      parts = new Intl.NumberFormat(this.name, { numberingSystem: "latn" }).formatToParts(1234567.5);
    } catch {
      throw new MarkupError(`"${name}" is not a valid culture. Use a name such as "de-DE".`);
    }
    const markOf = (type: string) => parts.find((part) => part.type === type)?.value.replace(GROUP_SPACES, " ") ?? "";
    this.decimalMark = markOf("decimal");
    // Groups have three digits, or two in India. "1.5" is not a German number, although ASP.NET Core reads it as 15.
    const group = APOSTROPHES.includes(markOf("group")) ? `[${APOSTROPHES}]` : `[${markOf("group")}]`;
    const whole = `\\d*|[1-9]\\d{0,2}(?:${group}\\d{2,3})*${group}\\d{3}`;
    this.#number = new RegExp(`^(-?)(${whole})(?:[${this.decimalMark}](\\d*))?(e[+-]?\\d{1,3})?$`, "i");
  }

  /** Undefined if the text is not a number in this culture. */
  parse(text: string): Decimal | undefined {
    const tidy = text.replace(DIRECTION_MARKS, "").replace(GROUP_SPACES, " ").replace("−", "-");
    const [, sign, whole = "", fraction = "", exponent = ""] = this.#number.exec(tidy.replace(LEADING_PLUS, "")) ?? [];
    if (!whole && !fraction) return undefined;
    return withinRange(new Decimal(`${sign}${whole.replace(NOT_A_DIGIT, "") || 0}.${fraction || 0}${exponent}`));
  }
}
