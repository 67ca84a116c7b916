import { expect } from "@open-wc/testing";
import fc from "fast-check";
import { box, hidden, input, lines, load, posted, radios, select, set } from "./support.js";

const MODES = ["", 'index="keyed"', 'index="none"', 'delete-field="Deleted"', 'order-field="Order" min="1" max="5"'];

/** An item is `{ id, qty, parts }`. With `hasIds`, saved rows have a hidden id. */
function render(items, { attributes, hasIds }, name = "Lines", isNested = false) {
  const content = (prefix, item) =>
    (hasIds && item ? hidden(`${prefix}.Id`, item.id) : "") +
    (attributes.includes("delete-field") ? hidden(`${prefix}.Deleted`, "false") : "") +
    input(`${prefix}.Sku`, item ? `sku${item.id}` : "") +
    input(`${prefix}.Qty`, item?.qty) +
    box(`${prefix}.Gift`) +
    hidden(`${prefix}.Gift`, "false") +
    radios(`${prefix}.Size`, ["S", "L"], "S") +
    select(`${prefix}.Unit`, ["piece", "box"]) +
    (isNested ? "" : render(item?.parts ?? [], { attributes, hasIds }, `${prefix}.Parts`, true));
  return lines(items, { name, attributes, content });
}

const item = (id, parts = []) => ({ id, qty: 1, parts });
const ITEMS = [item(1, [item(11), item(12)]), item(2), item(3, [item(31)]), item(4)];

const pick = (choices, number) => choices[number % choices.length];
const own = (row, suffix) => row.querySelector(`[name$=".${suffix}"]`);
const keyFor = (list, step) => (list.getAttribute("index") === "none" ? { key: `k${step}` } : {});

const OPERATIONS = {
  add: ({ list, number, step }) => list.addRow({ Sku: `new${step}` }, { at: number % 4, ...keyFor(list, step) }),
  duplicate: ({ list, row, step }) => list.duplicateRow(row, keyFor(list, step)),
  remove: ({ list, row }) => list.removeRow(row),
  move: ({ list, row, number }) => list.moveRow(row, number % 4),
  type: ({ row, number }) => set(own(row, "Qty"), `${number % 3}`),
  tick: ({ row }) => own(row, "Gift").click(),
  choose: ({ row, number }) => pick([...row.querySelectorAll("[type=radio]")].slice(0, 2), number).click(),
  select: ({ row, number }) => set(own(row, "Unit"), pick(["piece", "box"], number)),
};

const edits = fc.array(fc.tuple(fc.constantFrom(...Object.keys(OPERATIONS)), fc.nat(), fc.nat(), fc.nat()), {
  minLength: 1,
  maxLength: 12,
  size: "max",
});

function edit(form, steps) {
  steps.forEach(([operation, listNumber, rowNumber, number], step) => {
    const lists = [...form.querySelectorAll("bound-list")].filter((list) => !list.closest("[data-bound-deleted]"));
    const list = listNumber % 2 ? lists[0] : pick(lists, listNumber >> 1);
    const row = pick(list.rows, rowNumber);
    OPERATIONS[row ? operation : "add"]({ list, row, number, step });
  });
}

/** A row that is made again has the same values, but its hidden fields may stand elsewhere in it. */
const postOf = (form) => {
  const pairs = posted(form);
  return { pairs: pairs.toSorted(), order: pairs.filter((pair) => /\.(Sku|Index)=/.test(pair)) };
};

describe("random edits", () => {
  for (const attributes of MODES) {
    it(`are restored to the same post (${attributes || "sequential"})`, () =>
      fc.assert(
        fc.asyncProperty(edits, fc.boolean(), async (steps, hasIds) => {
          const markup = render(ITEMS, { attributes, hasIds });
          const first = await load(markup);
          const served = postOf(first.form);
          edit(first.form, steps);
          const left = postOf(first.form);
          const isDirty = first.draft.dirty;
          // New keys make another post of the same rows.
          if (!attributes.includes("keyed")) expect(isDirty).to.equal(JSON.stringify(left) !== JSON.stringify(served));

          const { draft, form } = await load(markup);
          const result = await draft.restore();
          draft.discard();
          expect(result?.skipped ?? []).to.deep.equal([]);
          expect(postOf(form)).to.deep.equal(isDirty ? left : served);
        }),
        { numRuns: 20 },
      ));
  }

  it("stay on their records when the server has shuffled, removed and edited rows", () => {
    const serverItems = fc.tuple(fc.shuffledSubarray([...ITEMS, item(5)]), fc.nat());
    const quantities = (list) =>
      new Map(list.value.flatMap((row) => [row, ...row.Parts]).flatMap(({ Id, Qty }) => (Id ? [[Id, Qty]] : [])));
    return fc.assert(
      fc.asyncProperty(edits, serverItems, async (steps, [items, number]) => {
        const options = { attributes: "", hasIds: true };
        const first = await load(render(ITEMS, options));
        edit(first.form, steps);
        const mine = quantities(first.list);

        const edited = pick(items, number);
        const now = items.map((one) => (one === edited ? { ...one, qty: "server" } : one));
        const { draft, list } = await load(render(now, options));
        const theirs = quantities(list);
        await draft.restore();
        draft.discard();

        const restored = quantities(list);
        for (const [id, served] of theirs) {
          if (served === "server") expect(restored.get(id), id).to.equal("server");
          else if (mine.has(id)) expect(restored.get(id), id).to.equal(mine.get(id));
          else expect(restored.get(id) ?? served, id).to.equal(served);
        }
        for (const id of restored.keys()) expect(theirs.has(id), id).to.equal(true);
        for (const { Id, Sku } of list.value) if (Id) expect(Sku).to.equal(`sku${Id}`);
      }),
      { numRuns: 40 },
    );
  });
});
