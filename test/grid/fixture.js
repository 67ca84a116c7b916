import "../../src/grid/index.ts";
import "../../src/list/index.ts";
import { fixture } from "@open-wc/testing";
import { sendKeys } from "@web/test-runner-commands";

const field = (attributes) => (name, value) => `<input ${attributes} name="${name}" value="${value ?? ""}">`;
const option = (chosen) => (value, label) =>
  `<option value="${value}" ${chosen === value ? "selected" : ""}>${label}</option>`;

/** Each kind of column: its heading, and its field as Razor draws it. */
const COLUMNS = {
  Sku: ["Item code", field("")],
  Qty: ["Quantity", field('type="number"')],
  Price: ["Unit price", field('data-val-number="Must be a number."')],
  Due: ["Due date", field('type="date"')],
  At: ["Start", field('type="datetime-local"')],
  Time: ["Time of day", field('type="time"')],
  Code: ["Short code", field('maxlength="3"')],
  Locked: ["Locked", field("readonly")],
  Amount: ["Amount", field('readonly data-bound-calc="Qty * 2"')],
  Paid: [
    "Paid",
    (name) =>
      `<select name="${name}">${["", "true", "false"].map((value) => option()(value, value)).join("")}</select>`,
  ],
  Rate: ["Tax", (name) => `<select name="${name}">${option()("0", "None")}${option()("0.19", "19%")}</select>`],
  Secret: ["Secret", field('style="display: none"')],
  Note: ["Remarks", (name, value) => `<textarea name="${name}">${value ?? ""}</textarea>`],
  Unit: [
    "Sold by",
    (name, value) => `<select name="${name}">${option(value)("0", "Piece")}${option(value)("1", "Box")}</select>`,
  ],
  Tags: [
    "Tags",
    (name) => `<select multiple name="${name}">${option()("r", "Red, dark")}${option()("b", "Blue")}</select>`,
  ],
  Size: [
    "Size",
    (name) => `
      <label><input type="radio" name="${name}" value="s" checked>Small</label>
      <label><input type="radio" name="${name}" value="l">Large</label>`,
  ],
  Gift: [
    "Gift wrap",
    (name, value) => `
      <input type="checkbox" name="${name}" value="true" ${value ? "checked" : ""}>
      <input type="hidden" name="${name}" value="false">`,
  ],
};

function rowMarkup(columns, index, values) {
  const cell = (key) => {
    const [heading, draw] = COLUMNS[key];
    const markup = draw(`Lines[${index}].${key}`, values[key]);
    return `<td>${key === "Size" ? markup : markup.replace(" name=", ` aria-label="${heading}" name=`)}</td>`;
  };
  return `
    <tr data-bound-row>
      <td>
        ${values.Id ? `<input type="hidden" name="Lines[${index}].Id" value="${values.Id}">` : ""}
        <button data-bound-handle>Move</button>
      </td>
      ${columns.map(cell).join("")}
      <td><button type="button" data-bound-action="remove">Remove</button></td>
    </tr>`;
}

/** A form with one grid. `rows` are served as saved records, with the ids 1, 2, 3… */
export async function gridFixture({ columns = ["Sku", "Qty"], rows = [{}], blank = {}, ...attributes } = {}) {
  const sortButton = (key) => `<button data-bound-sort="${key}">${COLUMNS[key][0]}</button>`;
  const headings = ["Order", ...columns.map(attributes.sortable ? sortButton : (key) => COLUMNS[key][0]), "Actions"];
  const form = await fixture(`
    <form lang="en-US">
      <bound-grid ${attributes.grid ?? ""}>
        ${attributes.toolbar ?? ""}
        <bound-list name="Lines" ${attributes.list ?? ""}>
          <table>
            <thead><tr>${headings.map((heading) => `<th>${heading}</th>`).join("")}</tr></thead>
            <tbody>
              ${rows.map((values, index) => rowMarkup(columns, index, { Id: index + 1, ...values })).join("")}
              <template>${rowMarkup(columns, "__index__", blank)}</template>
            </tbody>
          </table>
          <button type="button" data-bound-action="add">Add</button>
        </bound-list>
      </bound-grid>
      <button>Save</button>
      <button formnovalidate>Cancel</button>
    </form>`);
  const submits = [];
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    submits.push(event.type);
  });

  const grid = form.querySelector("bound-grid");
  const list = form.querySelector("bound-list");
  const cell = (position, key) => list.rows[position].querySelector(`[name$=".${key}"]`);
  return {
    form,
    grid,
    list,
    cell,
    submits,
    /** Presses Save, and tells whether the form was sent. */
    save(button = "form > button") {
      const before = submits.length;
      form.querySelector(button).click();
      return submits.length > before;
    },
    /** The names of the fields that match, without the list's name. */
    names: (selector) => [...grid.querySelectorAll(selector)].map(({ name }) => name.replace("Lines", "")),
    /** What the live rows hold, as arrays in the order of `columns`. */
    table: () => list.value.map((row) => columns.map((key) => row[key])),
    column: (key) => list.value.map((row) => row[key]),
    posted: () => [...new FormData(form)].map((pair) => pair.join("=")),
    shownProblems: () => [...grid.querySelectorAll("[data-bound-problems] li")].map((item) => item.textContent),
    /** Focuses a cell and pastes. False where the grid took the paste. */
    paste: (position, key, text, html) => paste(cell(position, key), text, html),
  };
}

export function paste(target, text, html = "") {
  const event = new ClipboardEvent("paste", { bubbles: true, cancelable: true, composed: true });
  // Firefox empties the clipboardData of an event that a script makes.
  Object.defineProperty(event, "clipboardData", { value: { getData: (type) => (type === "text/html" ? html : text) } });
  target.focus();
  return target.dispatchEvent(event);
}

/** Fires `copy` or `cut` at the focused element, and gives what the grid put on the clipboard. */
export function copy(type = "copy") {
  const data = {};
  const event = new ClipboardEvent(type, { bubbles: true, cancelable: true, composed: true });
  const setData = (format, content) => Object.assign(data, { [format === "text/html" ? "html" : "text"]: content });
  Object.defineProperty(event, "clipboardData", { value: { setData } });
  document.activeElement.dispatchEvent(event);
  return data;
}

/** Presses chords such as "Control+Shift+z" in turn. */
export async function press(...chords) {
  for (const chord of chords) {
    const modifiers = chord.split("+");
    const key = modifiers.pop();
    for (const down of modifiers) await sendKeys({ down });
    await sendKeys({ press: key === "Space" ? " " : key });
    for (const up of modifiers) await sendKeys({ up });
  }
}

export const type = (text) => sendKeys({ type: text });
export const focusedName = () => document.activeElement.name;
export const skus = (...names) => names.map((Sku) => ({ Sku }));
export const announced = () => [...document.querySelectorAll("[role=status]")].map((node) => node.textContent).join();
