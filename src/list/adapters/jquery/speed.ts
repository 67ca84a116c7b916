// jquery-validation searches the whole form for each field that it checks, so a submit of a long form takes many
// seconds. These changes to one form's validator leave out searches whose result is known.
import { groupBy } from "../../../collections/index.js";
import { type Field, nameOf } from "../../../dom/fields.js";
import { findAll } from "../../../dom/safe.js";
import { findInForm } from "../../dom/fields.js";
import { MESSAGE_ERROR, MESSAGE_FOR } from "../../schema.js";
import { parsedRulesOf, type Validator, validatingJQuery } from "./api.js";

const spedUp = new WeakSet<Validator>();

export function speedUp(form: HTMLFormElement, validator: Validator): void {
  if (spedUp.has(validator)) return;
  spedUp.add(validator);
  skipEmptyMessages(form, validator);
  indexFieldsByName(form, validator);
}

/** For each valid field, unobtrusive has an empty message made and placed, only to take it away again. */
function skipEmptyMessages(form: HTMLFormElement, validator: Validator): void {
  const showErrors = validator.defaultShowErrors;
  validator.defaultShowErrors = function () {
    const valid = this.successList;
    if (valid.length > 1 && !hasOwnSuccessCallback(form, this)) this.successList = valid.filter(hadError(form, this));
    try {
      showErrors.call(this);
    } finally {
      this.successList = valid;
    }
  };
}

/** A page's `success` callback has to hear of every valid field. */
function hasOwnSuccessCallback(form: HTMLFormElement, { settings }: Validator): boolean {
  const forAllForms = validatingJQuery()?.validator?.unobtrusive?.options?.success;
  return !!forAllForms || settings.success !== parsedRulesOf(form)?.success;
}

function hadError(form: HTMLFormElement, { submitted, settings }: Validator): (field: Field) => boolean {
  const shown = new Set(findAll(form, `.${MESSAGE_ERROR}`).map((span) => span.getAttribute(MESSAGE_FOR)));
  const [errorClass = ""] = settings.errorClass.split(" ");
  return (field) => nameOf(field) in submitted || shown.has(nameOf(field)) || field.classList.contains(errorClass);
}

/** Each radio and checkbox looks up its group several times. While a whole form is checked, one search serves all. */
function indexFieldsByName(form: HTMLFormElement, validator: Validator): void {
  const { checkForm, findByName } = validator;
  let byName: Map<string, Field[]> | undefined;
  validator.checkForm = function () {
    byName = groupBy(findInForm(form, "[name]"), nameOf);
    try {
      return checkForm.call(this);
    } finally {
      byName = undefined;
    }
  };
  validator.findByName = function (name) {
    const group = byName?.get(name);
    return group ? validatingJQuery()?.(group) : findByName.call(this, name);
  };
}
