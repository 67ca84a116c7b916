import { getOwn, isObject, type Json, readDescription, trace } from "../../binder/for-inspector.js";
import { MASK } from "../secrets.js";
import { count, errorText, literal } from "../words.js";
import type { BoundArgument, PostRecord } from "./record.js";

/** One place where the server did not do what the preview expects for the same post. */
export interface Mismatch {
  /** A path in an argument, or a ModelState key. */
  subject: string;
  kind: "value" | "ModelState";
  server: string;
  preview: string;
}

/** The server writes this for a value that it could not copy. */
const OMITTED = "…";

/** Runs the preview on the recorded post, and compares each argument and each ModelState key. */
export function compareWithPreview(record: PostRecord): Mismatch[] {
  const previews = record.arguments.map((argument) => ({ argument, result: preview(record, argument) }));
  const values = previews.flatMap(({ argument, result }) => {
    if (!result.failure) return compareValues(argument.name, argument.value, result.model);
    const server = summary(argument.value);
    return [{ subject: argument.name, kind: "value" as const, server, preview: result.failure.message }];
  });
  const expectedErrors = previews.flatMap(({ result }) => Object.entries(result.errors));
  return [...values, ...compareErrors(record, expectedErrors)];
}

function preview({ form, query, route, culture, limits }: PostRecord, argument: BoundArgument) {
  const description = readDescription(argument.description);
  const nonNullable = (argument.isRequired && description.root.nonNullable) || undefined;
  const model = { ...description, root: { ...description.root, nonNullable } };
  const prefix = argument.prefix ?? undefined;
  return trace(form, { model, parameter: argument.name, prefix, culture, limits, query, route }).result;
}

/** @param ifMissing What it means that the preview has no value here. It leaves out a property that it cannot know. */
function compareValues(path: string, server?: Json, expected?: Json, ifMissing = "absent"): Mismatch[] {
  if (server === MASK || server === OMITTED) return [];
  if (Array.isArray(server) && Array.isArray(expected)) {
    const longer = server.length > expected.length ? server : expected;
    return longer.flatMap((_, at) => compareValues(`${path}[${at}]`, server[at], expected[at]));
  }
  // The server leaves out the properties that no form can fill, so its keys decide.
  if (isObject(server) && isObject(expected)) {
    return Object.entries(server).flatMap(([key, value]) =>
      compareValues(`${path}.${key}`, value, getOwn(expected, key), "not known"),
    );
  }
  // The preview writes a number that a double cannot hold as a string.
  const isSameNumber = typeof server === "number" && typeof expected === "string" && Number(expected) === server;
  if (server === expected || isSameNumber) return [];
  return [
    {
      subject: path,
      kind: "value",
      server: summary(server),
      preview: expected === undefined ? ifMissing : summary(expected),
    },
  ];
}

function summary(value: Json | undefined): string {
  if (value === undefined) return "absent";
  if (Array.isArray(value)) return count(value.length, "item");
  return isObject(value) ? "an object" : literal(value);
}

function compareErrors(record: PostRecord, expectedErrors: [string, string[]][]): Mismatch[] {
  const [server, expected] = [byKey(Object.entries(record.errors)), byKey(expectedErrors)];
  // The preview got the mask in place of these values, so its errors for them mean nothing.
  const posted = [...record.form, ...record.query];
  const masked = new Set(posted.filter(([, value]) => value === MASK).map(([name]) => name.toUpperCase()));

  return [...new Map([...expected, ...server])].flatMap(([folded, { key }]): Mismatch[] => {
    const [onServer, inPreview] = [server.get(folded)?.text ?? "No error.", expected.get(folded)?.text ?? "No error."];
    if (onServer === inPreview || masked.has(folded)) return [];
    return [{ subject: key || "The model", kind: "ModelState", server: onServer, preview: inPreview }];
  });
}

/** ModelState's keys ignore case. */
function byKey(errors: [string, string[]][]) {
  return new Map(errors.map(([key, texts]) => [key.toUpperCase(), { key, text: texts.map(errorText).join(" ") }]));
}
