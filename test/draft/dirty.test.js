import { expect, oneEvent } from "@open-wc/testing";
import { box, field, hidden, input, lines, load, records, select, set, stored } from "./support.js";

const abc = ["1 a 1", "2 b 1", "3 c 1"];
const marked = () =>
  [...document.querySelectorAll("[data-bound-changed]")].map(
    (one) => one.name ?? `row ${one.querySelector("[id]").value}`,
  );

describe("dirty and data-bound-changed", () => {
  it("follow an edit and its undoing, with one event each", async () => {
    const { draft } = await load(records(abc));
    set("Lines[1].Qty", "2");
    expect((await oneEvent(draft, "bound-dirty")).dirty).to.equal(true);
    expect(marked()).to.deep.equal(["row b", "Lines[1].Qty"]);
    expect(draft.hasAttribute("dirty")).to.equal(true);
    set("Lines[1].Qty", "1");
    expect((await oneEvent(draft, "bound-dirty")).dirty).to.equal(false);
    expect([marked(), stored()]).to.deep.equal([[], ""]);
  });

  it("do not count rows that were only renumbered", async () => {
    const { draft, list } = await load(records(abc, { attributes: 'order-field="Order"' }));
    list.removeRow(0);
    expect([draft.dirty, marked()]).to.deep.equal([true, []]);
    list.addRow({ Sku: "new" }, { at: 0 });
    expect([draft.dirty, marked()]).to.deep.equal([true, ["row new", "Lines[0].Sku"]]);
  });

  const undone = {
    "a row added and removed": ({ list }) => [list.addRow(), (row) => list.removeRow(row)],
    "a row removed and restored": ({ list }) => [list.rows[0], (row) => list.restoreRow(row), list.removeRow(0)],
    "a row moved and moved back": ({ list }) => [list.moveRow(0, 2), () => list.moveRow(2, 0)],
    "a reset": ({ list, form }) => [list.removeRow(0), () => form.reset(), set(list.querySelector("[id]"), "x")],
  };
  for (const attributes of ["", 'index="keyed"', 'delete-field="Deleted"']) {
    for (const [title, edit] of Object.entries(undone)) {
      it(`are clean after ${title} (${attributes || "sequential"})`, async () => {
        const page = await load(records(abc, { attributes }));
        const [subject, undo] = edit(page);
        expect(page.draft.dirty).to.equal(true);
        undo(subject);
        await Promise.resolve();
        expect([page.draft.dirty, marked(), stored()]).to.deep.equal([false, [], ""]);
      });
    }
  }

  it("are clean where other elements hold the same rows", async () => {
    const { draft, list } = await load(lines(["a", "b"]));
    list.removeRow(1);
    list.addRow({ Sku: "b" });
    expect(draft.dirty).to.equal(false);
  });

  it("follow the records through a rebuild of the list", async () => {
    const { draft, list } = await load(records(abc));
    list.value = list.value.map((row) => (row.Id === "2" ? { ...row, Qty: 5 } : row));
    expect([draft.dirty, marked()]).to.deep.equal([true, ["row b", "Lines[1].Qty"]]);
  });

  it("are clean where the browser cleaned the server's value", async () => {
    const markup = `<input type="date" name="Due" value="2026-03-04T00:00:00"><input type="color" name="Colour">
      <input type="range" name="Level"><textarea name="Note">\r\na\r\nb</textarea>${select("Unit", ["a", "b"])}${box("Gift")}`;
    const { draft, form } = await load(markup);
    set("Due", "2026-01-01");
    set("Unit", "b");
    expect([draft.dirty, marked()]).to.deep.equal([true, ["Due", "Unit"]]);
    form.reset();
    expect(draft.dirty).to.equal(false);
  });

  it("leave out what scripts set while the page loads, and what the other parts write", async () => {
    const loading = load(`${input("Price", "1000")}${input("Total", "", 'data-bound-calc="Price"')}`);
    field("Price").value = "1,000";
    const { draft, form } = await loading;
    set("Total", "5");
    form.insertAdjacentHTML(
      "beforeend",
      `<input type="hidden" name="A" value="false" data-bound-filler>${hidden("__Invariant", "Price")}`,
    );
    expect(draft.dirty).to.equal(false);
  });

  it("notice a hidden field that is set without an event", async () => {
    const { draft } = await load(hidden("Colour", "red"));
    field("Colour").value = "blue";
    expect((await oneEvent(draft, "bound-dirty")).dirty).to.equal(true);
  });

  it("start again from markSaved()", async () => {
    const markup = `${records(abc)}<input type="password" name="Word">`;
    const { draft, list } = await load(markup);
    list.addRow({ Sku: "new" });
    set("Word", "secret");
    draft.markSaved();
    expect([draft.dirty, marked(), stored()]).to.deep.equal([false, [], ""]);
    list.removeRow(3);
    expect(draft.dirty).to.equal(true);
  });

  it("decide whether warn asks", async () => {
    const isAsked = () => !window.dispatchEvent(new Event("beforeunload", { cancelable: true }));
    const { draft } = await load(input("Title"), "warn");
    expect(isAsked()).to.equal(false);
    set("Title", "x");
    expect(isAsked()).to.equal(true);
    draft.removeAttribute("warn");
    expect(isAsked()).to.equal(false);
  });
});
