import { formatPath, parsePath, sameName } from "../../keys/index.js";
import { setHidden } from "../dom/attributes.js";
import { setMessage, summariesOf } from "../dom/messages.js";
import type { List } from "../model/list.js";
import { treesOf } from "../model/tree.js";
import { DELETED } from "../schema.js";
import { catchUp } from "../transaction/transaction.js";
import { announce } from "../view/announce.js";
import { errorsOf } from "./errors.js";
import { type Location, locate } from "./locate.js";
import { readServerErrors, type ServerErrors } from "./server-errors.js";

const findRow = ({ allRows }: List, key: string) =>
  allRows.find((row) => sameName(row.key, key)) ?? allRows[Number(key)];

/**
 * Shows a server's errors beside their fields and in the summary, as text, in place of those it showed before.
 *
 * @returns The messages for which the form has neither a span nor a summary.
 */
export function showErrors(form: HTMLFormElement, body: ServerErrors): string[] {
  if (!(form instanceof HTMLFormElement)) throw new TypeError(`showErrors takes a <form> first, not "${form}".`);
  if (typeof body !== "object" || !body) throw new TypeError(`showErrors takes an object of messages, not "${body}".`);
  treesOf(form).forEach(catchUp);

  const errors = readServerErrors(body).map(([key, message]) => ({
    ...locateKey(form, key),
    message,
    fromServer: true,
  }));
  for (const { fields, spans } of errors) {
    for (const span of spans) setMessage(span, "");
    const deletedRow = (fields[0] ?? spans[0])?.closest<HTMLElement>(`[${DELETED}]`);
    if (deletedRow) setHidden(deletedRow, false);
  }
  errorsOf(form).replace(({ fromServer }) => fromServer, errors);
  if (errors[0]) announce(form, errors[0].message);

  const unseen = summariesOf(form).length
    ? []
    : errors.filter(({ spans }) => !spans.length).map(({ message }) => message);
  for (const message of unseen)
    console.warn("showErrors found no message span and no summary for this error:", message);
  return unseen;
}

/** A JSON path starts with `$`, and Web API 2 starts a key with the name of the action's parameter. */
function locateKey(form: HTMLFormElement, key: string): Location {
  const exact = locate(form, key, findRow);
  const [first, ...rest] = parsePath(key);
  const mayHavePrefix = rest.length > 0 && (first?.text === "$" || !rest[0]?.bracketed);
  return exact.fields.length || exact.spans.length || !mayHavePrefix ? exact : locate(form, formatPath(rest), findRow);
}
