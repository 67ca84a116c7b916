// The part of grid.bench.js that runs in the page. Each measurement checks that its work was done.
const FIELDS = { Sku: "", Name: "", Quantity: 'type="number"', Price: "data-val-number", Note: "" };
const LINE_TOTAL = '<td><output data-bound-calc="Quantity * Price" data-bound-format="N2"></output></td>';
const GRAND_TOTAL =
  '<output id="total" data-bound-calc="sum(Lines, Quantity * Price)" data-bound-format="F2"></output>';
const KEYSTROKES = 20;

function tableMarkup(lastCell = "") {
  const input = (index, key) => `<input ${FIELDS[key]} name="Lines[${index}].${key}" id="Lines_${index}__${key}">`;
  const cells = (index) => Object.keys(FIELDS).map((key) => `<td>${input(index, key)}</td>`);
  const row = (index) => `<tr data-bound-row>${cells(index).join("")}${lastCell}</tr>`;
  return `<table><tbody>${row(0)}<template>${row("__index__")}</template></tbody></table>`;
}

function gridMarkup(lineTotal, grandTotal = "") {
  const list = `<bound-list name="Lines">${tableMarkup(lineTotal)}</bound-list>`;
  const sort = '<button data-bound-sort="Price">Price</button>';
  return `<bound-grid culture="en-US" value-limit="100000">${sort}${list}</bound-grid>${grandTotal}`;
}

/** The prices are in no order. */
const linesOf = (count) =>
  Array.from({ length: count }, (_, i) => [`SKU-${i}`, `Item ${i}`, `${i}`, `${(i * 7919) % count}.50`, "by road"]);
const field = (index, key) => document.querySelector(`[name="Lines[${index}].${key}"]`);
const nextPaint = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

function expectThat(condition, what) {
  if (!condition) throw new Error(`The benchmark did not ${what}.`);
}

async function show(markup) {
  document.body.innerHTML = `<form>${markup}</form>`;
  field(0, "Sku").focus();
  await nextPaint();
}

/** Script time, with what observers do in microtasks. */
async function timeOf(work) {
  const start = performance.now();
  work();
  for (let turn = 0; turn < 5; turn++) await Promise.resolve();
  return performance.now() - start;
}

function clipboardEvent(type, clipboardData) {
  const event = new ClipboardEvent(type, { bubbles: true, cancelable: true });
  return Object.defineProperty(event, "clipboardData", { value: clipboardData });
}

async function pasteLines(count) {
  const text = linesOf(count)
    .map((cells) => `${cells.join("\t")}\r\n`)
    .join("");
  const event = clipboardEvent("paste", { getData: (type) => (type === "text/plain" ? text : "") });
  const time = await timeOf(() => document.activeElement.dispatchEvent(event));
  expectThat(field(count - 1, "Note").value === "by road", "paste all rows");
  return time;
}

function pressKey(key, ctrlKey = false) {
  document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key, ctrlKey, bubbles: true, cancelable: true }));
}

/** Rows that stayed on the page would be laid out while the next measurement runs. */
function finish(times) {
  document.body.replaceChildren();
  return times;
}

globalThis.gridBench = {
  async bareLoop(count) {
    await show(tableMarkup());
    const lines = linesOf(count);
    const template = document.querySelector("template");
    const bare = await timeOf(() => {
      document.querySelector("tr").remove();
      lines.forEach((cells, index) => {
        const row = document.importNode(template.content.firstElementChild, true);
        row.querySelectorAll("input").forEach((input, at) => {
          input.name = input.name.replace("__index__", index);
          input.id = input.id.replace("__index__", index);
          input.value = cells[at];
        });
        template.before(row);
      });
    });
    expectThat(field(count - 1, "Note").value === "by road", "add all rows");
    return finish({ bare });
  },

  async paste(count) {
    await show(gridMarkup());
    return finish({ paste: await pasteLines(count) });
  },

  async totals(count) {
    await show(gridMarkup(LINE_TOTAL, GRAND_TOTAL));
    const pasteWithTotals = await pasteLines(count);
    const total = document.querySelector("#total");
    const sum = linesOf(count).reduce((partial, [, , quantity, price]) => partial + quantity * price, 0);
    expectThat(total.value === sum.toFixed(2), "add up the rows");

    const recalculation = await timeOf(() => BoundList.recalculate());
    const quantity = field(0, "Quantity");
    let typing = 0;
    for (let stroke = 1; stroke <= KEYSTROKES; stroke++) {
      typing += await timeOf(() => {
        quantity.value = stroke;
        quantity.dispatchEvent(new Event("input", { bubbles: true }));
      });
    }
    expectThat(total.value === (sum + KEYSTROKES * 0.5).toFixed(2), "follow the typing");
    return finish({ pasteWithTotals, recalculation, keystroke: typing / KEYSTROKES });
  },

  async ranges(count) {
    await show(gridMarkup());
    await pasteLines(count);
    await nextPaint();
    const sort = await timeOf(() => document.querySelector("[data-bound-sort]").click());
    expectThat(field(count - 1, "Price").value === `${count - 1}.50`, "sort");

    field(0, "Sku").focus();
    await nextPaint();
    const copied = {};
    const selectAllAndCopy = await timeOf(() => {
      pressKey("a", true);
      pressKey("a", true);
      const setData = (type, data) => Object.assign(copied, { [type]: data });
      document.activeElement.dispatchEvent(clipboardEvent("copy", { setData }));
    });
    expectThat(copied["text/plain"].split("\n").length === count + 1, "copy all rows");

    await nextPaint();
    const clear = await timeOf(() => pressKey("Delete"));
    expectThat(field(count - 1, "Note").value === "", "clear all rows");
    return finish({ "select all and copy": selectAllAndCopy, clear, sort });
  },
};
