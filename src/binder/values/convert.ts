import type { EnumDescription, IntegerName, ScalarName, SimpleType } from "../model/index.js";
import { convertBytes } from "./base64.js";
import { badFormat, blank, type Conversion, orBadFormat, type Scalar } from "./conversion.js";
import type { Conventions, Culture } from "./culture.js";
import { parseDateOnly, parseDateTime, parseDateTimeOffset, parseTimeOnly } from "./dates/types.js";
import { type Dialect, dialects, type ValueServer } from "./dialects.js";
import { convertEnum, defaultEnum } from "./enum.js";
import { parseGuid } from "./guid.js";
import { convertInteger } from "./numbers/integer.js";
import { convertDecimal, convertFloat } from "./numbers/real.js";
import { isBlank, isSpace, trim } from "./text.js";
import { parseTimeSpan } from "./time-span.js";
import { convertUri } from "./uri.js";

export interface ValueContext {
  readonly server: ValueServer;
  readonly culture: Culture;
  readonly enums: Readonly<Record<string, EnumDescription>>;
}

interface ScalarKind {
  readonly initial: Scalar | null;
  readonly convert: (text: string, dialect: Dialect, conventions: Conventions) => Conversion;
  /** Blank text is a value of this type, and goes to its converter on every server. */
  readonly readsBlanks?: true;
}

const integer = (type: IntegerName): ScalarKind => ({
  initial: 0,
  convert: (text, dialect, { numbers }) => convertInteger(text, type, dialect, numbers),
});

const float = (type: "float" | "double"): ScalarKind => ({
  initial: 0,
  convert: (text, dialect, { numbers }) => convertFloat(text, type, dialect, numbers),
});

const date = (initial: string, parse: typeof parseDateTime): ScalarKind => ({
  initial,
  convert: (text, dialect, { dates }) => orBadFormat(parse(text, dates, dialect)),
});

const kinds: Readonly<Record<ScalarName, ScalarKind>> = {
  string: { initial: null, readsBlanks: true, convert: (value) => ({ value }) },
  bool: { initial: false, convert: convertBool },
  char: { initial: "\0", convert: convertChar },
  sbyte: integer("sbyte"),
  byte: integer("byte"),
  short: integer("short"),
  ushort: integer("ushort"),
  int: integer("int"),
  uint: integer("uint"),
  long: integer("long"),
  ulong: integer("ulong"),
  float: float("float"),
  double: float("double"),
  decimal: { initial: 0, convert: (text, dialect, { numbers }) => convertDecimal(text, dialect, numbers) },
  Guid: { initial: "00000000-0000-0000-0000-000000000000", convert: (text) => orBadFormat(parseGuid(text)) },
  DateTime: date("0001-01-01T00:00:00", parseDateTime),
  DateTimeOffset: date("0001-01-01T00:00:00+00:00", parseDateTimeOffset),
  DateOnly: date("0001-01-01", parseDateOnly),
  TimeOnly: date("00:00:00", parseTimeOnly),
  TimeSpan: {
    initial: "00:00:00",
    convert: (text, { runtime }, { numbers }) => orBadFormat(parseTimeSpan(text, numbers.decimal, runtime)),
  },
  Uri: { initial: null, convert: convertUri },
  "byte[]": { initial: null, readsBlanks: true, convert: convertBytes },
};

/**
 * Converts one posted value as the server does. A string comes back unchanged, since whether a blank one becomes null
 * depends on where it is bound. For a flags enum on Core, pass the repeated values joined by commas.
 */
export function convert(text: string, type: SimpleType, { server, culture, enums }: ValueContext): Conversion {
  const dialect = dialects[server];
  if (meansNull(text, type, dialect)) return blank;
  if (type.kind === "enum") return convertEnum(text, enumNamed(type.name, enums), dialect);
  return kinds[type.name].convert(text, dialect, culture[dialect.runtime.name]);
}

/** Converts as the type's `TypeConverter` does, which is MVC 5's way, but on the server's own runtime. */
export function convertFromString(text: string, type: ScalarName, { server, culture }: ValueContext): Conversion {
  const { runtime } = dialects[server];
  return kinds[type].convert(text, { ...dialects.mvc5, runtime }, culture[runtime.name]);
}

/** `default(T)`. */
export function defaultValue(type: SimpleType, enums: ValueContext["enums"]): Scalar | null {
  if (type.nullable) return null;
  return type.kind === "enum" ? defaultEnum(enumNamed(type.name, enums)) : kinds[type.name].initial;
}

export function enumNamed(name: string, enums: ValueContext["enums"]): EnumDescription {
  const description = enums[name];
  if (!description) throw new TypeError(`The model refers to the enum ${name}, but does not describe it.`);
  return description;
}

function meansNull(text: string, type: SimpleType, dialect: Dialect): boolean {
  if (type.kind === "scalar" && kinds[type.name].readsBlanks) return false;
  if (dialect.typeConverters) return isBlank(text);
  return text === "" && type.nullable === true && type.name !== "Guid" && type.name !== "TimeSpan";
}

const isPadding = (code: number) => code === 0 || isSpace(code);

function convertBool(text: string): Conversion {
  const word = text === "true" || text === "false" ? text : trim(text, isPadding).toLowerCase();
  return word === "true" || word === "false" ? { value: word === "true" } : badFormat;
}

function convertChar(text: string, dialect: Dialect): Conversion {
  const value = dialect.typeConverters ? trim(text) : text;
  return value.length === 1 ? { value } : badFormat;
}
