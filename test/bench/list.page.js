// Runs in the browser. Each measurement is script time alone: layout is done before it starts.
import { median } from "../support/bench.js";
import { buttons, input, lines } from "../support/markup.js";

const FIELDS = ["Sku", "Name", "Qty", "Price", "Note"];
const RENAMED = ["name", "id", "for", "data-valmsg-for"];
/** How often an edit is repeated on one page. The first time is left out, and measured by itself. */
const REPEATS = 7;

const fullRow = (prefix) =>
  FIELDS.map((name) => `${input(`${prefix}.${name}`)}<span data-valmsg-for="${prefix}.${name}"></span>`).join("") +
  buttons("remove");
const namesOnly = (prefix) => FIELDS.map((name) => `<input name="${prefix}[${name}]">`).join("");
const listOf = (count, content, attributes) => lines(Array(count).fill(""), { content, attributes });

function time(action) {
  document.body.getBoundingClientRect();
  const start = performance.now();
  action();
  return performance.now() - start;
}

/** Puts markup in a form of its own, alone on the page. It is parsed elsewhere, so no list has started yet. */
function mount(markup) {
  const form = document.createElement("form");
  form.innerHTML = markup;
  document.body.replaceChildren(form);
  return form.firstElementChild;
}

function started(markup) {
  const list = mount(markup);
  list.refresh();
  return list;
}

function repeater(count) {
  const item = `<div data-repeater-item>${FIELDS.map((name) => `<input name="${name}">`).join("")}<b data-repeater-delete></b></div>`;
  const root = mount(
    `<div><div data-repeater-list="Lines">${item.repeat(count)}</div><b data-repeater-create></b></div>`,
  );
  $(root).repeater();
  return root;
}

/** The least that a renumbering can do: a loop that holds its elements, and only sets their attributes. */
function floor(count) {
  const rows = [...mount(listOf(count, fullRow).replaceAll("bound-list", "div")).querySelectorAll("bound-row")];
  const slots = rows.map((row, index) =>
    RENAMED.flatMap((attribute) =>
      [...row.querySelectorAll(`[${attribute}]`)].map((element) => {
        const [before, after] = element.getAttribute(attribute).split(index);
        return { element, attribute, before, after };
      }),
    ),
  );
  return function removeFirst() {
    rows.shift().remove();
    slots.shift();
    for (let index = 0; index < slots.length; index++) {
      const key = `${index}`;
      for (const { element, attribute, before, after } of slots[index])
        element.setAttribute(attribute, before + key + after);
    }
  };
}

const once = (prepare, action) => (count) => {
  const subject = prepare(count);
  return time(() => action(subject));
};
const repeated = (prepare, action) => (count) => {
  const subject = prepare(count);
  action(subject);
  return median(Array.from({ length: REPEATS }, () => time(() => action(subject))));
};
const unstarted = (count) => mount(listOf(count, fullRow));
const full = (count) => started(listOf(count, fullRow));
const names = (count) => started(listOf(count, namesOnly));
const keyed = (count) => started(listOf(count, fullRow, 'index="keyed"'));

export const measurements = {
  "start-up": once(unstarted, (list) => list.refresh()),
  "a page's first removal": once(full, (list) => list.removeRow(0)),
  "remove first": repeated(full, (list) => list.removeRow(0)),
  "remove first, floor": repeated(floor, (removeFirst) => removeFirst()),
  "remove first, names alone": repeated(names, (list) => list.removeRow(0)),
  "remove first, jquery.repeater": repeated(repeater, (root) => root.querySelector("[data-repeater-delete]").click()),
  append: repeated(full, (list) => list.addRow()),
  "append, jquery.repeater": repeated(repeater, (root) => root.querySelector("[data-repeater-create]").click()),
  "keyed add, move and remove": repeated(keyed, editAtTheFront),
};

function editAtTheFront(list) {
  list.addRow({}, { at: 0 });
  list.moveRow(0, 50);
  list.removeRow(0);
}

export function namesTouchedByKeyedEdits(count) {
  const list = keyed(count);
  const observer = new MutationObserver(() => {});
  observer.observe(list, { subtree: true, attributeFilter: RENAMED });
  editAtTheFront(list);
  return observer.takeRecords().length;
}

const removedRows = [];

export function addAndRemove(cycles) {
  const list = full(10);
  for (let cycle = 0; cycle < cycles; cycle++) {
    const row = list.addRow({ Sku: "a" });
    list.removeRow(row);
    removedRows.push(new WeakRef(row));
  }
}

export async function rowsInMemory() {
  await gc({ type: "major", execution: "async" });
  await gc({ type: "major", execution: "async" });
  return removedRows.filter((row) => row.deref()).length;
}
