import type { Field } from "../../dom/fields.js";
import type { Culture } from "../formats/culture.js";
import { UNREADABLE } from "../formats/decode.js";
import type { CellType } from "../formats/records.js";
import type { Reader, Refusal } from "../formats/refusal.js";
import { splitTime } from "../formats/times.js";
import type { Cell } from "./cell.js";
import { readChoices, writeChoices } from "./choices.js";
import { type Values, valuesOf } from "./values.js";

/** How the text of one paste or file is to be understood. */
export interface Spelling {
  readonly culture: Culture;
  readonly number: Reader;
  readonly date: Reader;
  readonly yesOrNo: (text: string) => boolean | undefined;
}

const ZERO_FRACTION = /\.0+$/;
const WHOLE_NUMBER_OR_BLANK = /^\d*$/;

export type Kind = "text" | "number" | "date" | "yes-no" | "choice" | "other";

export function kindOf([field, second]: Cell): Kind {
  switch (field.type) {
    case "checkbox":
      return second ? "choice" : "yes-no";
    case "radio":
    case "select-one":
    case "select-multiple":
      return "choice";
    case "number":
    case "range":
      return "number";
    case "date":
    case "datetime-local":
      return "date";
    case "time":
    case "month":
    case "week":
    case "color":
      return "other";
    default:
      return field.hasAttribute("data-val-number") ? "number" : "text";
  }
}

/** The values that a text stands for in this cell. `type` is known for the cells of a workbook. */
export function readText(cell: Cell, text: string, spelling: Spelling, type?: CellType): Values | Refusal {
  if (type === "error") return { cause: "no-result" };
  const kind = kindOf(cell);
  if (kind === "choice") return readChoice(cell, text, spelling, type);
  if (kind === "yes-no") {
    const ticked = text === cell[0].value || spelling.yesOrNo(text);
    return ticked === undefined ? { cause: "not-yes-no" } : ticked ? [cell[0].value] : [];
  }

  const [field] = cell;
  let value: string | Refusal;
  if (kind === "text") value = readPlain(field, text);
  else if (!text.trim()) value = "";
  else if (kind === "number") value = fitNumber(field, readNumber(text, spelling, type), spelling.culture);
  else if (kind === "date") value = fitDate(field, spelling.date(text.trim()));
  else value = readOther(field, text.trim());
  return typeof value === "string" ? [value] : value;
}

/** The number with a decimal point, and no other marks. */
export function readNumber(text: string, spelling: Spelling, type?: CellType): string | Refusal {
  return type === "number" ? text.replace(spelling.culture.decimal, ".") : spelling.number(text.trim());
}

/** The inverse of `readText`. */
export function writeText(cell: Cell, culture: Culture): string {
  const values = valuesOf(cell);
  const kind = kindOf(cell);
  if (kind === "choice") return writeChoices(cell, values);
  if (kind === "yes-no") return `${values.length > 0}`;
  // Spreadsheets read a date and time only with a space between them.
  if (kind === "date") return values.join().replace("T", " ");
  return isInvariant(cell[0]) ? values.join().replace(".", culture.decimal) : values.join();
}

/** The number in a cell of that kind, with a decimal point. Undefined if it is blank or holds other text. */
export function numberIn([field]: Cell, read: Reader): string | undefined {
  const number = isInvariant(field) ? field.value : read(field.value.trim());
  return typeof number === "string" && number ? number : undefined;
}

/** These fields have a decimal point in every culture. */
function isInvariant(field: Field): boolean {
  return field.type === "number" || field.type === "range";
}

/** A number in a workbook may be an option's value. Razor draws a `bool?` as a select of "true" and "false". */
function readChoice(cell: Cell, text: string, spelling: Spelling, type: CellType | undefined): Values | Refusal {
  const values = readChoices(cell, text);
  if (!("cause" in values)) return values;
  const meaning = type === "number" ? text.replace(spelling.culture.decimal, ".") : spelling.yesOrNo(text);
  return meaning === undefined ? values : readChoices(cell, `${meaning}`);
}

function readPlain(field: Field, text: string): string | Refusal {
  if (text.includes(UNREADABLE)) return { cause: "unreadable" };
  const { maxLength } = field as HTMLInputElement;
  if (maxLength >= 0 && text.length > maxLength) return { cause: "too-long" };
  // An input would drop line ends, and so run words together.
  return field instanceof HTMLInputElement ? text.replaceAll("\n", " ") : text;
}

function fitNumber(field: Field, number: string | Refusal, culture: Culture): string | Refusal {
  if (typeof number !== "string") return number;
  if (field.type === "range") return ifKept(field, number);
  if (field.type !== "number") return number.replace(".", culture.decimal);
  // A field with whole steps stands for an integer, and servers refuse "12.00" for one.
  const hasWholeSteps = WHOLE_NUMBER_OR_BLANK.test(field.getAttribute("step") ?? "");
  return hasWholeSteps ? number.replace(ZERO_FRACTION, "") : number;
}

function fitDate(field: Field, dateAndTime: string | Refusal): string | Refusal {
  if (typeof dateAndTime !== "string" || field.type !== "date") return dateAndTime;
  const [date = "", time] = dateAndTime.split("T");
  return time === "00:00" ? date : { cause: "unfit" };
}

function readOther(field: Field, text: string): string | Refusal {
  const [rest, time] = splitTime(text);
  return ifKept(field, time && !rest ? time : text);
}

/** A field silently blanks or clamps a value that it cannot hold, so a copy tries it first. */
function ifKept(field: Field, value: string): string | Refusal {
  const copy = field.cloneNode() as Field;
  copy.value = value;
  const kept = copy.value.toLowerCase() === value.toLowerCase() || Number.parseFloat(copy.value) === Number(value);
  return kept ? copy.value : { cause: "unfit" };
}
