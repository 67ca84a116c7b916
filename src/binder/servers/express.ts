import qs from "qs";
import { formatPath, parsePath } from "../../keys/index.js";
import type { Account } from "../findings/account.js";
import { columnOf, type DraftFinding, Findings } from "../findings/explanation.js";
import { ignoredPrefix, nearValueLimit } from "../findings/request.js";
import { appendKey } from "../json.js";
import { capacity, checkCapacity, deepestNesting, Refusal } from "../refusal.js";
import { hasUnclosedBracket } from "../request/jquery.js";
import { isIgnored, type PostedPair } from "../request/pairs.js";
import type { BindOptions, Field, Json, Limits } from "../types.js";

const none = Number.POSITIVE_INFINITY;
export const expressLimits: Limits = {
  valueCount: 1000,
  keyLength: none,
  collectionSize: none,
  depth: 32,
  errors: none,
};

/** `req.body` after `express.urlencoded({ extended: true })`. */
export function parseAsExpress(form: readonly PostedPair[], limits: Limits): Json {
  if (form.length > limits.valueCount) {
    throw new Refusal("too many parameters", "Post fewer fields, or raise parameterLimit.", [], "value-limit");
  }
  for (const { name } of limits.depth > deepestNesting ? form : [])
    checkCapacity(capacity.nesting, name.split("[").length);
  return parse(form.map(encode), limits);
}

function encode({ sent, name, value }: PostedPair): string {
  return sent ?? new URLSearchParams([[name, value]]).toString();
}

function parse(pairs: readonly string[], { depth, valueCount }: Limits): Json {
  const options = { allowPrototypes: true, arrayLimit: Math.max(100, pairs.length), strictDepth: true };
  try {
    return qs.parse(pairs.join("&"), { ...options, depth, parameterLimit: valueCount }) as Json;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new Refusal("The input exceeded the depth", "Nest less deeply, or raise depth.");
  }
}

/** qs keeps no record, so the form is parsed once more with each pair's position as its value. */
function pathsByPosition(form: readonly PostedPair[], limits: Limits): Map<number, string> {
  const numbered = form.map((pair, position) => `${encode(pair).split("=", 1)[0]}=${position}`);
  const paths = new Map<number, string>();
  const note = (value: Json, path: string): void => {
    if (typeof value === "string") paths.set(Number(value), path);
    if (typeof value !== "object" || value === null) return;
    for (const [key, inner] of Object.entries(value)) note(inner, appendKey(path, key));
  };
  note(parse(numbered, limits), "");
  return paths;
}

export function accountForExpress(
  pairs: readonly PostedPair[],
  form: readonly PostedPair[],
  limits: Limits,
  { ignore = [], prefix }: BindOptions,
): Account {
  const findings = new Findings();
  const paths = pathsByPosition(form, limits);
  const fields = pairs.map(({ name, value, source }, position): Field => {
    const path = paths.get(position);
    const finding = source === "form" && !isIgnored(name, ignore) && findingAbout(name, path);
    if (finding) findings.add(finding, name);
    if (path !== undefined) return { name, value, source, status: "bound", path };
    return {
      name,
      value,
      source,
      status: "unused",
      reason: source === "form" ? "qs drops this name." : "It is not in req.body.",
    };
  });
  for (const finding of nearValueLimit(form.length, limits.valueCount)) findings.add(finding);
  for (const finding of ignoredPrefix(prefix, "Express keeps every name as it is")) findings.add(finding);
  return { fields, findings: findings.worstFirst() };
}

function findingAbout(name: string, path: string | undefined): DraftFinding | undefined {
  const about = { code: "malformed-name", topic: columnOf(name) };
  if (hasUnclosedBracket(name)) {
    return { ...about, severity: "warning", message: `${name} has an unclosed bracket.`, fix: "Close the bracket." };
  }
  if (/\][^[]/.test(name)) {
    const inBrackets = formatPath(parsePath(name).map(({ text }, at) => ({ text, bracketed: at > 0 })));
    const message = `qs reads only the brackets of ${name}, and ignores what follows them.`;
    return { ...about, severity: "error", message, fix: `Name it ${inBrackets}.` };
  }
  if (path !== undefined || !name) return undefined;
  return { ...about, code: "unknown-field", severity: "error", message: `qs drops ${name}.`, fix: "Rename the field." };
}
