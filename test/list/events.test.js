import { expect } from "@open-wc/testing";
import { button, formWith, lines, microtask, posted, skus } from "./support.js";

function record(target, ...types) {
  const events = [];
  for (const type of types) target.addEventListener(`bound-${type}`, (event) => events.push(event));
  return events;
}

describe("events", () => {
  it("tell the row, its positions and the button", async () => {
    const { form, list } = await formWith(lines(["a", "b"]));
    const events = record(form, "before-add", "add", "before-move", "move", "before-remove", "remove");
    const [row] = list.rows;
    const down = button(row, "down");
    down.click();
    list.removeRow(row);
    list.addRow({}, { at: 0 });
    expect(
      events.map(({ type, from, to, trigger, cancelable }) => [type, from, to, trigger, cancelable]),
    ).to.deep.equal([
      ["bound-before-move", 0, 1, down, true],
      ["bound-move", 0, 1, down, false],
      ["bound-before-remove", 1, null, null, true],
      ["bound-remove", 1, null, null, false],
      ["bound-before-add", null, 0, null, true],
      ["bound-add", null, 0, null, false],
    ]);
    expect(events[3].row).to.equal(row);
  });

  it("can refuse an edit", async () => {
    const { form, list } = await formWith(lines(["a", "b"]));
    const changes = record(form, "change");
    for (const edit of ["add", "move", "remove"])
      form.addEventListener(`bound-before-${edit}`, (event) => event.preventDefault());
    expect([list.addRow(), list.moveRow(0, 1), list.removeRow(0)]).to.deep.equal([null, false, false]);
    expect(posted(form)).to.deep.equal(["Lines[0].Sku=a", "Lines[1].Sku=b"]);
    expect(changes).to.deep.equal([]);
  });

  it("come when names are final, and once for a batch", async () => {
    const { form, list } = await formWith(lines(["a", "b", "c"]));
    const changes = record(form, "change");
    const names = [];
    form.addEventListener("bound-add", ({ row }) => names.push(row.querySelector("input").name));
    list.batch(() => {
      list.addRow({}, { at: 0 });
      list.removeRow(1);
      list.removeRow(1);
    });
    await microtask();
    expect(names).to.deep.equal(["Lines[0].Sku"]);
    expect(changes.map(({ renamed }) => [...renamed])).to.deep.equal([[["Lines[2].Sku", "Lines[1].Sku"]]]);
  });

  it("that fields fire in a batch have their effect by its end", async () => {
    const content = (prefix, checked) =>
      `<i data-bound-text="Ok"></i><input type="radio" name="${prefix}.Ok" value="y" ${checked ? "checked" : ""}>`;
    const { list } = await formWith(lines([false, true], { content }));
    list.batch(() => list.querySelector("input").click());
    expect([list.querySelector("i").textContent, list.querySelector("[type=hidden]")]).to.deep.equal(["y", null]);
  });

  it("leave the names right when a batch throws", async () => {
    const { form, list } = await formWith(lines(["a", "b"]));
    expect(() => list.batch(() => list.removeRow(0) && list.removeRow(5))).to.throw(/no row 5/);
    expect(posted(form)).to.deep.equal(["Lines[0].Sku=b"]);
  });

  it("may edit the list themselves", async () => {
    const { form, list } = await formWith(lines(["a", "b"]));
    list.addEventListener("bound-before-remove", () => list.addRow({ Sku: "c" }, { at: 0 }), { once: true });
    list.addEventListener("bound-remove", () => list.addRow({ Sku: "d" }), { once: true });
    list.removeRow(0);
    expect(skus(list)).to.deep.equal(["c", "b", "d"]);
    expect(posted(form)).to.deep.equal(["Lines[0].Sku=c", "Lines[1].Sku=b", "Lines[2].Sku=d"]);
  });
});
