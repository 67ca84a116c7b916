// Rules across fields and rows, which the page gives by listening to `bound-validate`.
import { type Field, HIDDEN_FIELD, NATIVE_FIELD } from "../../dom/fields.js";
import { findAll, isConnected } from "../../dom/safe.js";
import { summariesOf } from "../dom/messages.js";
import { BoundValidateEvent } from "../events.js";
import type { List } from "../model/list.js";
import { treesOf } from "../model/tree.js";
import { readValue } from "../rows/read-value.js";
import { DELETED, MESSAGE } from "../schema.js";
import { adapters } from "../transaction/adapters.js";
import { edit, isEditing } from "../transaction/transaction.js";
import { announce } from "../view/announce.js";
import { errorsOf, type ShownError } from "./errors.js";
import { type Location, locate } from "./locate.js";

const CAN_SHOW_MESSAGE = `:is(${NATIVE_FIELD}):not(${HIDDEN_FIELD},[readonly],:disabled)`;

function runRules(form: HTMLFormElement): ShownError[] {
  const errors: ShownError[] = [];
  for (const tree of treesOf(form)) {
    const values = edit(tree, (change) => tree.lists.map((list) => [list, readValue(change, list)] as const));
    for (const [list, value] of values) {
      const addError = (path: string, message: string) => {
        const found = locate(form, path ?? "", ({ liveRows }, key) => liveRows[Number(key)], list.path);
        errors.push({ ...visibleLocation(form, list, found), message: `${message}`, fromServer: false });
      };
      if (!list.element.closest(`[${DELETED}]`)) list.element.dispatchEvent(new BoundValidateEvent(value, addError));
    }
  }
  return errors;
}

/** With no span and no summary, the browser shows the message at a field. With no field either, the list does. */
function visibleLocation(form: HTMLFormElement, { element }: List, found: Location): Location {
  if (found.spans.length || summariesOf(form).length) return found;
  const canShow = (field: Field) => field.matches(CAN_SHOW_MESSAGE) && field.getClientRects().length > 0;
  if (found.fields[0] && canShow(found.fields[0])) return found;
  const first = found.fields.length ? undefined : findAll<Field>(element, CAN_SHOW_MESSAGE).find(canShow);
  if (first) return { fields: [first], spans: [] };

  const span = document.createElement("span");
  span.setAttribute(MESSAGE, "");
  span.style.display = "block";
  element.prepend(span);
  return { fields: found.fields, spans: [span] };
}

/** Runs the form's rules, shows their errors in place of all others of the list's, and tells whether there were none. */
export function checkRules(form: HTMLFormElement): boolean {
  const errors = runRules(form);
  errorsOf(form).replace(() => true, errors);
  const [first] = errors;
  if (!first) return true;

  // The submit stops here, so the page's validator gets its turn now and the user sees every error at once.
  for (const adapter of adapters()) adapter.validate?.(form);
  showFirst(form, first);
  return false;
}

function showFirst(form: HTMLFormElement, { fields: [field], spans: [span], message }: ShownError): void {
  field?.focus();
  if (!field || span?.hasAttribute(MESSAGE)) (span ?? summariesOf(form)[0])?.scrollIntoView({ block: "nearest" });
  announce(form, message);
  if (span || summariesOf(form).length) return;
  field?.setCustomValidity?.(message);
  field?.reportValidity?.();
}

/** The forms whose rules run again when the batch in progress is over. */
const dueForms = new WeakSet<HTMLFormElement>();

/** After an edit: drops the server's errors on what was edited or removed, and runs the rules again where they failed. */
export function recheck(form: HTMLFormElement, edited: unknown): void {
  const errors = errorsOf(form);
  if (!isConnected(form)) {
    errors.replace(() => true);
    return;
  }
  const isOutdated = (subject: Element) => subject === edited || !subject.isConnected;
  errors.replace(({ fromServer, fields, spans }) => fromServer && [...fields, ...spans].some(isOutdated));

  // In a batch, every cell may report an edit.
  if (!treesOf(form).some(isEditing)) {
    rerunRules(form);
  } else if (!dueForms.has(form)) {
    dueForms.add(form);
    queueMicrotask(() => dueForms.has(form) && rerunRules(form));
  }
}

function rerunRules(form: HTMLFormElement): void {
  dueForms.delete(form);
  const isOfRules = ({ fromServer }: ShownError) => !fromServer;
  const errors = errorsOf(form);
  if (errors.all.some(isOfRules)) errors.replace(isOfRules, runRules(form));
}
