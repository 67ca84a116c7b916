import { type Field, nameOf } from "../../dom/fields.js";
import { closest } from "../../dom/safe.js";
import { isNumberKey, parsePath } from "../../keys/index.js";
import { PRIVATE } from "../schema.js";

const SECRET_AUTOCOMPLETE = /password|one-time-code|\bcc-/i;
const WORD_START = /(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|[^a-zA-Z\d]+/g;

// These are tested against a name in lower case, with spaces between its words.
const PASSWORD = /pass(word|wd|phrase|code)|\bpass ?(word|phrase)|\b(pwd?|pin)\b(?! code)/;
const SHORT_PASSWORD = /^((new|old|current|confirm|user) )?pass$/;
const SECRET_ANSWER = /\b(security|secret) answer/;
const CARD =
  /\b(credit ?card$|(cards?|cc) ?(\d+ )?(num(ber)?|no|code|holder|exp\w*)\b|(cvv|cvc|csc)2?\b|security code|name on card)/;
const ONE_TIME_CODE = /\b(t?otp\b|(one ?time|two ?factor|verification|recovery|authenticator|mfa|2 ?fa|sms) ?code)/;
const TOKEN = /(token|nonce|secret|(api|secret|private|access) ?key)$|[cx]srf|antiforgery|captcha/;
const REQUEST_ID = /\b(request|correlation|session|trace|submission|idempotency) (id|key)$/;
const VERSION = /row ?version|concurrency|^(version|revision|(time ?)?stamp|e ?tag|xmin)$/;

const toWords = (name: string): string => name.replace(WORD_START, " ").trim().toLowerCase();

/** The last property only: `PasswordRules.Length` is no secret. */
const propertyOf = (name: string): string =>
  toWords(parsePath(name).findLast(({ text }) => !isNumberKey(text))?.text ?? "");

/** Whether a hidden field of this name says which version of the record the server sent. */
export const isVersionName = (name: string): boolean => VERSION.test(propertyOf(name));

export function isSecretName(name: string): boolean {
  const property = propertyOf(name);
  const patterns = [PASSWORD, SHORT_PASSWORD, SECRET_ANSWER, ONE_TIME_CODE, TOKEN];
  return patterns.some((pattern) => pattern.test(property)) || CARD.test(toWords(name));
}

/** Whether a hidden field of this name is new on each request, and so says nothing about the record. */
export const isRequestIdName = (name: string): boolean => REQUEST_ID.test(propertyOf(name));

/** Whether the markup says that a field must not be stored. */
export function isMarkedSecret(field: Field): boolean {
  return (
    field.type === "password" ||
    field.type === "file" ||
    field.hasAttribute("data-val-creditcard") ||
    SECRET_AUTOCOMPLETE.test(field.getAttribute("autocomplete") ?? "") ||
    isInPrivate(field)
  );
}

export const isInPrivate = (element: Element): boolean => !!closest(element, `[${PRIVATE}]`);

/** ASP.NET's own hidden fields: `__RequestVerificationToken`, `__Invariant` and the like. */
export const isFrameworkField = (field: Field): boolean => field.type === "hidden" && nameOf(field).startsWith("__");
