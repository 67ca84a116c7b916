// jquery-validation keeps rules and state by field name. They are moved in place: parsing the form again would
// stack handlers and lose the page's settings.
import { type Field, nameOf } from "../../../dom/fields.js";
import { findAll, findFirst } from "../../../dom/safe.js";
import { mentionsSomeRow } from "../../../keys/index.js";
import { attributeNamesOf } from "../../dom/attributes.js";
import { fieldsIn } from "../../dom/fields.js";
import type { Change } from "../../model/change.js";
import { connectedTrees } from "../../model/tree.js";
import { HAS_RULES, SUSPENDED } from "../../schema.js";
import type { Adapter } from "../../transaction/adapters.js";
import { type ByName, parsedRulesOf, type Validator, validatingJQuery, validatorOf } from "./api.js";
import { readNumbersInCulture } from "./numbers.js";
import { abortRemote, moveRemoteAnswer } from "./remote.js";
import { speedUp } from "./speed.js";

/** A parameter such as `data-val-requiredif-other="Lines_1__Kind"` names a field, and is renamed with its row. */
const RULE_PARAMETER = /^data-val-(\w+)-/;

/** What the validator knew of a field that is being renamed, or that left and may be restored. */
const stash = new WeakMap<Field, unknown[]>();

export const jQueryValidation: Adapter = {
  install() {
    const $ = validatingJQuery();
    if (!$) return;
    readNumbersInCulture($);
    for (const { form } of connectedTrees()) if (form) prepare(form);
  },
  afterChange(change) {
    const $ = validatingJQuery();
    const form = $ && (change.arrived.size || change.hasRenamed) && change.tree.form;
    if (!form) return;
    const validator = validatorOf(form);
    if (validator) followChange(change, form, validator);
    // A form that had no rules at load got no validator. Before the page is ready, unobtrusive makes its own.
    else if ($.isReady) $.validator?.unobtrusive?.parse(form);
    prepare(form);
    skipDeletedRows(form);
  },
  validate(form) {
    skipDeletedRows(form);
    validatorOf(form)?.form();
  },
  mayPost(form) {
    prepare(form);
    skipDeletedRows(form);
    return true;
  },
};

function prepare(form: HTMLFormElement): void {
  const validator = validatorOf(form);
  if (validator) speedUp(form, validator);
}

/** Takes in the rows that were added before the page connected its jQuery. */
export function parseUnknownFields(form: HTMLFormElement): void {
  const $ = validatingJQuery();
  const validator = validatorOf(form);
  if (!validator) {
    if ($?.isReady) $.validator?.unobtrusive?.parse(form);
    return;
  }
  for (const field of findAll<Field>(form, `[${HAS_RULES}=true]`)) {
    if (!validator.settings.rules[nameOf(field)]) parseField(form, validator, field);
  }
}

function followChange(change: Change, form: HTMLFormElement, validator: Validator): void {
  const { settings, submitted, invalid } = validator;
  const tables: ByName[] = [settings.rules, settings.messages, submitted, invalid];
  const oldNames = change.oldNames();
  const arrived = new Set([...change.arrived].flatMap(fieldsIn));
  for (const field of [...change.reloaded].flatMap(fieldsIn)) forgetParsedRules(form, validator, field);

  for (const [field, name] of oldNames) {
    const known = tables.map((table, at) => table[name] ?? stash.get(field)?.[at]);
    stash.set(field, known);
    abortRemote(validator, field, name);
  }
  // A newcomer's old name may be one that another field still has.
  for (const [field, name] of oldNames) if (!arrived.has(field)) for (const table of tables) delete table[name];

  for (const field of new Set([...oldNames.keys(), ...arrived])) {
    if (!field.isConnected || field.hasAttribute(SUSPENDED)) continue;
    const name = nameOf(field);
    stash.get(field)?.forEach((value, at) => {
      if (value) (tables[at] as ByName)[name] = value;
    });
    stash.delete(field);
    const needsParsing =
      arrived.has(field) || field.hasAttribute("data-val-remote") || rulesOnOtherFields(field).length;
    if (needsParsing && field.matches(`[${HAS_RULES}=true]`)) parseField(form, validator, field);
    moveRemoteAnswer(field, oldNames.get(field) ?? name);
  }
}

/** After a morph, the field of this name may be another one. The rules that the page added stay. */
function forgetParsedRules(form: HTMLFormElement, { settings, submitted, invalid }: Validator, field: Field): void {
  const name = nameOf(field);
  for (const rule of Object.keys(parsedRulesOf(form)?.rules[name] ?? {})) {
    delete settings.rules[name]?.[rule];
    delete (settings.messages[name] as ByName | undefined)?.[rule];
  }
  delete submitted[name];
  delete invalid[name];
  stash.delete(field);
}

function rulesOnOtherFields(field: Field): string[] {
  return attributeNamesOf(field).flatMap((attribute) => {
    const rule = RULE_PARAMETER.exec(attribute)?.[1];
    return rule && rule !== "regex" && rule !== "remote" && mentionsSomeRow(field.getAttribute(attribute) ?? "")
      ? rule
      : [];
  });
}

/** Takes a field's rules from its attributes, and keeps those that the page added. */
function parseField(form: HTMLFormElement, { settings: { rules, messages } }: Validator, field: Field): void {
  const name = nameOf(field);
  const known = rules[name];
  validatingJQuery()?.validator?.unobtrusive?.parseElement(field, true);
  const parsed = parsedRulesOf(form);
  const fresh = parsed?.rules[name] ?? {};
  const merged = { ...fresh, ...known };
  // These are tied to other fields when they are parsed.
  const tied = ["equalto", ...rulesOnOtherFields(field)];
  for (const rule of Object.keys(fresh)) if (tied.includes(rule.toLowerCase())) merged[rule] = fresh[rule];
  if (fresh.remote) merged.remote = { ...merged.remote, data: fresh.remote.data };
  rules[name] = merged;
  messages[name] = { ...parsed?.messages[name], ...messages[name] };
}

/** A deleted row may be in sight, or the page may validate hidden fields. */
function skipDeletedRows(form: HTMLFormElement): void {
  const settings = validatorOf(form)?.settings;
  if (!settings || typeof settings.ignore === "function") return;
  const suspended = `[${SUSPENDED}]`;
  const ignored = `${settings.ignore ?? ""}`;
  if (ignored.includes(suspended) || !findFirst(form, suspended)) return;
  settings.ignore = ignored ? `${ignored},${suspended}` : suspended;
}
