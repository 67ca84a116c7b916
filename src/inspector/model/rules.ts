import type { TypeReference, Validator } from "../../binder/for-inspector.js";
import { InvalidPattern, parsePattern } from "../../binder/for-inspector.js";
import { typeOf } from "../form/controls.js";

/**
 * The validation attributes that Razor turned into a field's `data-val-*`, with their texts. One that no server
 * could run is left out, since it would fail the whole request.
 */
export function rulesOf(field: HTMLElement, type: TypeReference): Validator[] {
  return rulesFor(field, type).flatMap((rule) => readRule(field, rule) ?? []);
}

/** The browser runs these alone, or converting the value does their work. */
const notServerRules = ["required", "number", "date", "remote"];
const ruleAttribute = /^data-val-([^-]+)$/;

/** The field's other `data-val-*` attributes, such as those of the app's own validators. */
export function unknownRulesOf(field: HTMLElement, type: TypeReference): string[] {
  return field.getAttributeNames().filter((attribute) => {
    const rule = ruleAttribute.exec(attribute)?.[1];
    if (rule === undefined || notServerRules.includes(rule)) return false;
    return !rulesFor(field, type).includes(rule) || !readRule(field, rule);
  });
}

function readRule(field: HTMLElement, rule: string): Validator | undefined {
  const read = (name: string) => field.getAttribute(`data-val-${name}`) ?? undefined;
  const text = read(rule);
  const validator = text === undefined ? undefined : readers[rule]?.((parameter) => read(`${rule}-${parameter}`));
  // The text is already formatted, so its braces must not be taken for placeholders.
  return validator && { ...validator, message: text?.replace(/[{}]/g, "$&$&") || undefined };
}

/** On a type that it is not meant for, an attribute throws. */
function rulesFor(field: HTMLElement, type: TypeReference): string[] {
  // Razor marks every value type as required, yet the server accepts a row that has no hidden id.
  const required = typeOf(field) === "hidden" ? [] : ["required"];
  if (type.kind === "collection") return [...required, "minlength", "maxlength"];
  if (type.kind !== "scalar") return required;
  if (type.name === "string") return [...required, ...textRules, "range", "regex", "equalto"];
  return [...required, ...(["int", "long", "decimal"].includes(type.name) ? ["range", "regex"] : []), "equalto"];
}

const textRules = ["length", "minlength", "maxlength", "email", "phone", "url", "creditcard"];

type Reader = (parameter: (name: string) => string | undefined) => Validator | undefined;

const LARGEST_LENGTH = 2 ** 31 - 1;

const readers: Record<string, Reader> = {
  required: () => ({ kind: "Required" }),
  length(parameter) {
    const [minimum, maximum] = [lengthOf(parameter("min")) ?? 0, lengthOf(parameter("max")) ?? LARGEST_LENGTH];
    return minimum <= maximum ? { kind: "StringLength", minimum, maximum } : undefined;
  },
  minlength: (parameter) => ({ kind: "MinLength", length: lengthOf(parameter("min")) ?? 0 }),
  maxlength: (parameter) => ({ kind: "MaxLength", length: lengthOf(parameter("max")) ?? LARGEST_LENGTH }),
  range(parameter) {
    const [minimum, maximum] = [limitOf(parameter("min")), limitOf(parameter("max"))];
    return minimum <= maximum ? { kind: "Range", operand: "double", minimum, maximum } : undefined;
  },
  regex(parameter) {
    const pattern = parameter("pattern");
    return pattern && !isInvalid(pattern) ? { kind: "RegularExpression", pattern } : undefined;
  },
  equalto(parameter) {
    const other = parameter("other")?.replace(/^\*\./, "");
    return other ? { kind: "Compare", other } : undefined;
  },
  email: () => ({ kind: "EmailAddress" }),
  phone: () => ({ kind: "Phone" }),
  url: () => ({ kind: "Url" }),
  creditcard: () => ({ kind: "CreditCard" }),
};

function lengthOf(text = ""): number | undefined {
  return /^\d+$/.test(text) ? Math.min(Number(text), LARGEST_LENGTH) : undefined;
}

/** .NET Framework rounds `double.MaxValue` up when it prints it, past what a double holds. */
function limitOf(text = ""): number {
  return text.trim() ? Math.max(-Number.MAX_VALUE, Math.min(Number(text), Number.MAX_VALUE)) : Number.NaN;
}

function isInvalid(pattern: string): boolean {
  try {
    parsePattern(pattern);
    return false;
  } catch (error) {
    return error instanceof InvalidPattern;
  }
}
