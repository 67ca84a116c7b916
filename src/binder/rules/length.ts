import { byteCount } from "../values/base64.js";
import type { Library } from "./libraries.js";
import { fullTypeName } from "./type-names.js";
import { type Check, type ErrorTemplate, type Subject, throws } from "./verdict.js";

export const checkStringLength: Check<"StringLength"> = ({ maximum, minimum = 0 }, subject, { library }) => {
  if (maximum < 0) return throws("The maximum length must be a nonnegative integer.");
  if (maximum < minimum) return throws(crossedLimits(String(minimum), String(maximum)));
  if (subject.value === null) return undefined;
  const text = stringOf(subject);
  if (text === undefined) return library.notAString(fullTypeName(subject.type));
  if (text.length >= minimum && text.length <= maximum) return undefined;
  const limits = minimum === 0 ? "a maximum length of {1}" : "a minimum length of {2} and a maximum length of {1}";
  return { template: `The field {0} must be a string with ${limits}.`, values: [maximum, minimum] };
};

export const checkMinLength: Check<"MinLength"> = ({ length }, subject, { library }) =>
  checkLengthWithin(length, Infinity, subject, library, tooShort);

export const checkMaxLength: Check<"MaxLength"> = ({ length }, subject, { library }) =>
  checkLengthWithin(0, length === -1 ? Infinity : length, subject, library, tooLong);

export const checkLength: Check<"Length"> = ({ minimum, maximum }, subject, { library }) =>
  checkLengthWithin(minimum, maximum, subject, library, tooShortOrLong);

type Complaint = (minimum: number, maximum: number) => ErrorTemplate;

const tooShort: Complaint = (minimum) => ({
  template: "The field {0} must be a string or array type with a minimum length of '{1}'.",
  values: [minimum],
});

const tooLong: Complaint = (_minimum, maximum) => ({
  template: "The field {0} must be a string or array type with a maximum length of '{1}'.",
  values: [maximum],
});

const tooShortOrLong: Complaint = (minimum, maximum) => ({
  template:
    "The field {0} must be a string or collection type with a minimum length of '{1}' and maximum length of '{2}'.",
  values: [minimum, maximum],
});

export function crossedLimits(minimum: string, maximum: string): string {
  return `The maximum value '${maximum}' must be greater than or equal to the minimum value '${minimum}'.`;
}

/** The value, if it is a string in C# too, and not only in JSON. */
export function stringOf({ value, type }: Subject): string | undefined {
  return type.kind === "scalar" && type.name === "string" && typeof value === "string" ? value : undefined;
}

function checkLengthWithin(minimum: number, maximum: number, subject: Subject, library: Library, complain: Complaint) {
  if (subject.value === null) return undefined;
  const length = lengthOf(subject, library);
  if (length === undefined) return library.notCountable(fullTypeName(subject.type));
  return length >= minimum && length <= maximum ? undefined : complain(minimum, maximum);
}

function lengthOf(subject: Subject, { countsCollections }: Library): number | undefined {
  const { value, type } = subject;
  if (type.kind === "collection" || type.kind === "dictionary") {
    if (!countsCollections && type.name !== "array") return undefined;
    return (Array.isArray(value) ? value : Object.keys(value ?? {})).length;
  }
  return type.kind === "scalar" && type.name === "byte[]" ? byteCount(String(value)) : stringOf(subject)?.length;
}
