import "../../dist/bound-list.js";
import "../../dist/bound-draft.js";
import { fixtureCleanup, fixtureSync } from "@open-wc/testing";
import { buttons, hidden, input, lines } from "../support/markup.js";

export { box, buttons, hidden, input, lines } from "../support/markup.js";

beforeEach(() => {
  sessionStorage.clear();
  localStorage.clear();
});

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** Shows a form as a new page would. The form before it goes, and leaves its draft behind. */
export async function load(markup, attributes = "", formAttributes = "") {
  fixtureCleanup();
  const offer = `<bound-draft key="order" hidden ${attributes}>${buttons("restore-draft", "discard-draft")}</bound-draft>`;
  const form = fixtureSync(`<form ${formAttributes}>${offer}${markup}</form>`);
  const draft = document.querySelector("bound-draft");
  await nextTask();
  return { form, draft, list: document.querySelector("bound-list") };
}

/** Edits one form, loads another in its place, and restores the draft there. */
export async function restoreOnto(before, edit, after = before) {
  const first = await load(before);
  await edit(first);
  const left = posted(first.form);
  const page = await load(after);
  const result = await page.draft.restore();
  return {
    ...page,
    left,
    result,
    skipped: result?.skipped.map(({ edit, reason, name }) => `${edit} ${reason} ${name}`),
  };
}

export const posted = (form) => [...new FormData(form)].map(([name, value]) => `${name}=${value.name ?? value}`);
export const field = (name) => document.querySelector(`[name="${name}"]`);
export const stored = () => Object.values({ ...sessionStorage, ...localStorage }).join();

export function set(name, value) {
  const target = typeof name === "string" ? field(name) : name;
  target[typeof value === "boolean" ? "checked" : "value"] = value;
  target.dispatchEvent(new Event("input", { bubbles: true }));
  target.dispatchEvent(new Event("change", { bubbles: true }));
}

/** Rows with an id, from texts such as "1 pen 5": the id, the SKU and the quantity. */
export function records(rows, { idName = "Id", ...options } = {}) {
  const content = (prefix, row = "") => {
    const [id, sku, quantity] = row.split(" ");
    return (
      (id ? hidden(`${prefix}.${idName}`, id) : "") + input(`${prefix}.Sku`, sku) + input(`${prefix}.Qty`, quantity)
    );
  };
  return lines(rows, { content, ...options });
}

export const rowsOf = (list) => list.value.map((row) => Object.values(row).join(" ").trim());

export const select = (name, options, chosen, attributes = "") =>
  `<select name="${name}" ${attributes}>${options.map((one) => `<option ${one === chosen ? "selected" : ""}>${one}</option>`).join("")}</select>`;

export const radios = (name, values, chosen) =>
  values
    .map((value) => `<input type="radio" name="${name}" value="${value}" ${value === chosen ? "checked" : ""}>`)
    .join("");
