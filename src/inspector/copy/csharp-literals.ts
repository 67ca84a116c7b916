import type { Json, ScalarName } from "../../binder/for-inspector.js";

const keywords = new Set(
  `abstract as base bool break byte case catch char checked class const continue decimal default delegate do double else
  enum event explicit extern false finally fixed float for foreach goto if implicit in int interface internal is lock
  long namespace new null object operator out override params private protected public readonly ref return sbyte sealed
  short sizeof stackalloc static string struct switch this throw true try typeof uint ulong unchecked unsafe ushort using
  virtual void volatile while`.split(/\s+/),
);

/** An inferred model's names come from fields, and can be any text. */
export function identifier(name: string): string {
  const legal = name.replace(/[^\p{L}\p{N}_]/gu, "_").replace(/^(?=\d|$)/, "_");
  return keywords.has(legal) ? `@${legal}` : legal;
}

/** JSON's escapes are C#'s too, but C# has three more characters that end a line. */
export function stringLiteral(text: string): string {
  const unicodeEscape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(/[\u0085\u2028\u2029]/g, unicodeEscape);
}

const nonFinite: Record<string, string> = { NaN: "NaN", Infinity: "PositiveInfinity", "-Infinity": "NegativeInfinity" };
const suffixes: Partial<Record<ScalarName, string>> = { decimal: "m", float: "f", double: "d" };

export function scalarLiteral(value: Json, type: ScalarName): string {
  const text = String(value);
  const quoted = stringLiteral(text);
  switch (type) {
    case "string":
      return quoted;
    case "char":
      return text === "'" ? "'\\''" : `'${quoted.slice(1, -1)}'`;
    case "byte[]":
      return `Convert.FromBase64String(${quoted})`;
    case "Uri":
      return `new Uri(${quoted}, UriKind.RelativeOrAbsolute)`;
    case "DateTime":
      return `DateTime.Parse(${quoted})${text.endsWith("Z") ? ".ToUniversalTime()" : ""}`;
    case "Guid":
    case "DateTimeOffset":
    case "DateOnly":
    case "TimeOnly":
    case "TimeSpan":
      return `${type}.Parse(${quoted})`;
    default:
      return text in nonFinite ? `${type}.${nonFinite[text]}` : text + (suffixes[type] ?? "");
  }
}

/** @example enumLiteral("Read, Write", "Access") // "Access.Read | Access.Write" */
export function enumLiteral(value: Json, type: string): string {
  if (/^-?\d/.test(String(value))) return `(${type})(${value})`;
  return String(value)
    .split(", ")
    .map((member) => `${type}.${identifier(member)}`)
    .join(" | ");
}
