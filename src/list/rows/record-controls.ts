// A row may hold a control that posts its record's id: `<input type=checkbox name=DropIds value=17>`. In a copy of
// the row, that would act on the record that was copied.
import { groupBy } from "../../collections/index.js";
import { HIDDEN_FIELD, nameOf } from "../../dom/fields.js";
import { canonicalPath, hasPrefix, shapeOf } from "../../keys/index.js";
import { findOwn } from "../dom/query.js";
import { ACTION, INDEX } from "../schema.js";

const CONTROL = `:is([type=checkbox],[type=radio],[type=submit],button):not([${INDEX}],[${ACTION}],[type=button])`;
/** What a control has in every row, whatever the record. */
const NEUTRAL_VALUE = /^(true|false|on|)$/i;
const TOKEN = /[\w-]+/g;

const postedBy = (control: Element) =>
  ["value", "formaction"].map((name) => control.getAttribute(name) ?? "").join(" ");
const controlsByName = (row: Element) => groupBy(findOwn(row, CONTROL), (control) => shapeOf(nameOf(control)));

/** Disables such controls in a copy, and takes the id out of them. */
export function disableRecordControls(copy: Element, prefix: string | undefined, otherRow?: Element): void {
  const others = otherRow && controlsByName(otherRow);
  const recordId = findOwn<HTMLInputElement>(copy, HIDDEN_FIELD).find((field) =>
    `.${canonicalPath(nameOf(field))}`.endsWith(".id"),
  )?.value;

  for (const [name, controls] of controlsByName(copy)) {
    for (const control of controls) {
      const posted = postedBy(control);
      const isOwnField = !!prefix && hasPrefix(nameOf(control), prefix);
      // The options of a question differ from row to row as well, but a group of them is no id.
      if (NEUTRAL_VALUE.test(posted.trim()) || (isOwnField && controls.length > 1)) continue;
      const counterparts = others?.get(name)?.map(postedBy);
      const holdsRecordId = !!recordId && !!posted.match(TOKEN)?.includes(recordId);
      const isSharedChoice = !isOwnField && control.matches("[type=checkbox],[type=radio]") && controls.length === 1;
      if (counterparts ? !counterparts.includes(posted) : holdsRecordId || isSharedChoice) disable(control);
    }
  }
}

function disable(control: Element): void {
  control.setAttribute("disabled", "");
  control.removeAttribute("formaction");
  // An input button's value is its text.
  if (!control.matches("input[type=submit]")) control.setAttribute("value", "");
}
