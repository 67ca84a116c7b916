import type { ScalarName } from "../model/index.js";
import { plainNumeral } from "../values/numbers/exact.js";
import type { Library } from "./libraries.js";
import { isFloat } from "./type-names.js";
import type { Setting } from "./verdict.js";

/** A number as the culture writes it. Of the formats, this supports `N` and `F`. */
export function numberText(
  value: number | string,
  type: ScalarName,
  { format, places }: { readonly format: string; readonly places?: number },
  { conventions, library }: Setting,
): string {
  const { decimal, group, minus, nan, infinity, negativeInfinity } = conventions.numbers;
  const named = { NaN: nan, Infinity: infinity, "-Infinity": negativeInfinity }[value];
  const plain = () => (isFloat(type) ? floatText(Number(value), type, library) : plainNumeral(value, places));
  return (
    named ??
    (fixedText(value, format) ?? plain()).replace(/[.,-]/g, (mark) => ({ ".": decimal, ",": group })[mark] ?? minus)
  );
}

function fixedText(value: number | string, format: string): string | undefined {
  const [, letter, places = 2] = /^([NF])(\d)?$/i.exec(format) ?? [];
  if (!letter) return undefined;
  const digits = { minimumFractionDigits: Number(places), maximumFractionDigits: Number(places) };
  return Number(value).toLocaleString("en-US", { ...digits, useGrouping: letter.toUpperCase() === "N" });
}

/** .NET turns to an exponent sooner than JavaScript does, and writes it as `1E-05`. */
function floatText(value: number, type: "float" | "double", { floatDigits }: Library): string {
  if (Object.is(value, -0)) return "-0";
  const digits = floatDigits[type];
  const written = value.toExponential(floatDigits.shortest ? undefined : digits - 1);
  const [mantissa = "", power = ""] = written.split(/(?<=\d)\.?0*e/);
  if (Number(power) > -5 && Number(power) < digits) return plainNumeral(Number(written));
  return `${mantissa}E${power[0]}${power.slice(1).padStart(2, "0")}`;
}
