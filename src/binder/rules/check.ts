import type { Validator } from "../model/index.js";
import { dialects } from "../values/dialects.js";
import { isBlank, type ValueContext } from "../values/index.js";
import { checkLength, checkMaxLength, checkMinLength, checkStringLength, stringOf } from "./length.js";
import { libraries } from "./libraries.js";
import { formatMessage } from "./message.js";
import { checkRange } from "./range.js";
import { checkRegularExpression } from "./regular-expression.js";
import { checkRows } from "./rows.js";
import type { TextFormats } from "./text-formats.js";
import { fullTypeName } from "./type-names.js";
import type { Check, Subject, Verdict } from "./verdict.js";

const checkRequired: Check<"Required"> = ({ allowEmptyStrings }, subject) => {
  const text = allowEmptyStrings ? undefined : stringOf(subject);
  const missing = subject.value === null || (text !== undefined && isBlank(text));
  return missing ? { template: "The {0} field is required." } : undefined;
};

const checkCompare: Check<"Compare"> = (rule, { value, type, sibling }, { library }) => {
  const other = sibling?.(rule.other);
  if (!other) return library.missingProperty(rule.other);
  if (value === other.value && (value === null || fullTypeName(type) === fullTypeName(other.type))) return undefined;
  return { template: "'{0}' and '{1}' do not match.", values: [other.displayName] };
};

const checkFormat =
  (description: string): Check<keyof TextFormats> =>
  ({ kind }, subject, { library }) => {
    const { value, type } = subject;
    const isUri = kind === "Url" && library.urlTakesUri && type.kind === "scalar" && type.name === "Uri";
    const text = isUri ? String(value).trim() : stringOf(subject);
    if (value === null || (text !== undefined && library.formats[kind](text))) return undefined;
    return { template: `The {0} field is not a valid ${description}.` };
  };

const checks: { readonly [Kind in Validator["kind"]]: Check<Kind> } = {
  Required: checkRequired,
  StringLength: checkStringLength,
  MinLength: checkMinLength,
  MaxLength: checkMaxLength,
  Length: checkLength,
  Range: checkRange,
  BoundRows: checkRows,
  RegularExpression: checkRegularExpression,
  Compare: checkCompare,
  EmailAddress: checkFormat("e-mail address"),
  Phone: checkFormat("phone number"),
  Url: checkFormat("fully-qualified http, https, or ftp URL"),
  CreditCard: checkFormat("credit card number"),
};

/** Runs one validation attribute under the request's culture. It returns nothing if the value passes. */
export function checkRule<Kind extends Validator["kind"]>(
  rule: Validator & { readonly kind: Kind },
  subject: Subject,
  context: ValueContext,
): Verdict | undefined {
  const runtime = dialects[context.server].runtime.name;
  const setting = { context, conventions: context.culture[runtime], library: libraries[runtime] };
  const check: Check<Kind> = checks[rule.kind as Kind];
  const result = check(rule, subject, setting);
  if (result === undefined || "outcome" in result) return result;
  return formatMessage(rule.message ?? result.template, [subject.displayName, ...(result.values ?? [])], setting);
}
