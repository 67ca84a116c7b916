import { getOwn } from "./json.js";
import type { ModelDescription } from "./model/index.js";
import type { BindOptions, Body, Limits } from "./types.js";

const isText = (value: unknown) => typeof value === "string";
const isRecord = (value: unknown): value is object => typeof value === "object" && value !== null;
const isValues = (value: unknown) => isText(value) || isRecord(value);
const servers = ["core", "mvc5", "minimal", "qs", "blazor"];
const limitNames = ["valueCount", "keyLength", "collectionSize", "depth", "errors"];

const expectations: Record<keyof BindOptions, [what: string, test: (value: unknown) => boolean]> = {
  model: ["a model description", isValues],
  server: [`one of ${servers.join(", ")}`, (value) => servers.some((server) => server === value)],
  parameter: ["a string", isText],
  prefix: ["a string", isText],
  handler: ["a string", isText],
  method: ["get or post", (value) => value === "get" || value === "post"],
  culture: ["a string", isText],
  query: ["a string, pairs or an object", isValues],
  route: ["a string, pairs or an object", isValues],
  ignore: ["an array of names", (value) => Array.isArray(value) && value.every(isText)],
  limits: [
    `an object with numbers above 0 for any of ${limitNames.join(", ")}`,
    (value) =>
      isRecord(value) &&
      Object.entries(value).every(
        ([name, limit]) =>
          limitNames.includes(name) && (limit === undefined || (typeof limit === "number" && limit > 0)),
      ),
  ],
  validate: [
    "an object of functions, by class name",
    (value) => isRecord(value) && Object.values(value).every((validator) => typeof validator === "function"),
  ],
};

/** A misspelt option would silently change the preview, so it is refused like a wrong one. */
export function checkArguments(body: Body, options: BindOptions): void {
  if (!isText(body) && !(isRecord(body) && Symbol.iterator in body)) {
    throw new TypeError("The body should be a urlencoded string, URLSearchParams, FormData or an array of pairs.");
  }
  checkIsOptions(options);
  for (const [name, value] of Object.entries(options)) {
    const [what, test] = getOwn(expectations, name) ?? [];
    if (!test) throw new TypeError(`There is no option "${name}". Use any of ${Object.keys(expectations).join(", ")}.`);
    if (value !== undefined && !test(value)) throw new TypeError(`The option "${name}" should be ${what}.`);
  }
}

export function checkIsOptions(options: unknown): void {
  if (!isRecord(options) || Array.isArray(options))
    throw new TypeError("The options should be an object, or left out.");
}

/** A function under a misspelt name would never run. */
export function checkValidators({ validate = {} }: BindOptions, { classes }: ModelDescription): void {
  const stray = Object.keys(validate).find((name) => !getOwn(classes, name));
  if (stray === undefined) return;
  const known = Object.keys(classes).slice(0, 20).join(", ") || "none";
  throw new TypeError(`The option "validate" names ${stray}, which is not a class of the model. It has ${known}.`);
}

export function limitsInForce(defaults: Limits, { limits = {} }: BindOptions): Limits {
  return { ...defaults, ...Object.fromEntries(Object.entries(limits).filter(([, limit]) => limit !== undefined)) };
}
