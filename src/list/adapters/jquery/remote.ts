// `[Remote]` rules, whose requests and answers are filed by field name too.
import { type Field, nameOf } from "../../../dom/fields.js";
import { lastProperty } from "../../../keys/index.js";
import { type Validator, validatingJQuery } from "./api.js";

interface RemoteAnswer {
  /** The query that asked for it. */
  old: string | null;
}

/** A late answer for a name that is gone throws, and blocks the submit. */
export function abortRemote(validator: Validator, field: Field, name: string): void {
  if (!validator.pending[name]) return;
  delete validator.pending[name];
  validator.pendingRequest--;
  validator.formSubmitted = false;
  const $ = validatingJQuery();
  $?.removeData(field, "previousValue");
  // In every version, a request on the same port aborts the one before. This one is itself never sent.
  $?.ajax({ mode: "abort", port: `validate${name}`, global: false, beforeSend: () => false });
}

/** Without its last answer, a renamed field would be pending at the next submit. */
export function moveRemoteAnswer(field: Field, oldName: string): void {
  const answer = validatingJQuery()?.data(field, "previousValue") as RemoteAnswer | undefined;
  const prefixOf = (name: string) => encodeURIComponent(name.slice(0, name.length - lastProperty(name).length));
  if (answer?.old) answer.old = answer.old.replaceAll(prefixOf(oldName), prefixOf(nameOf(field)));
}
