import { expect } from "@open-wc/testing";
import { expectSoundIds, field, formWith, hidden, input, lines, microtask, posted } from "./support.js";

const attributes = 'ids="stable"';
const idsIn = (root) => [...root.querySelectorAll("[id]")].map(({ id }) => id);

describe('ids="stable"', () => {
  const content = (prefix, value) =>
    `${input(`${prefix}.Sku`, value, `data-for="${prefix}.Sku"`)}${lines(value ? ["p"] : [], { name: `${prefix}.Parts` })}`;

  it("renumbers names, changes no id, and never gives out an id again", async () => {
    const { form, list } = await formWith(lines(["a", "b", "c"], { attributes, content }));
    const seen = new Map();
    const check = () => {
      for (const element of list.querySelectorAll("[id]")) {
        if (!seen.has(element)) expect([...seen.values()]).not.to.include(element.id);
        expect(element.id).to.equal(seen.get(element) ?? element.id);
        seen.set(element, element.id);
      }
      expectSoundIds(form);
    };
    const parts = (at) => list.rows[at].querySelector("bound-list");
    for (const edit of [
      () => {},
      () => list.removeRow(0),
      () => list.addRow({ Sku: "d", Parts: [{ Sku: "q" }, { Sku: "r" }, { Sku: "s" }] }),
      () => list.removeRow(2),
      () => list.batch(() => ["e", "f", "g"].map((Sku) => list.addRow({ Sku }, { at: 0 }))),
      () => list.duplicateRow(4),
      () => parts(3).addRow({ Sku: "t" }, { at: 0 }),
      () => parts(0).addRow({ Sku: "u" }),
      () => list.rows[0].before(list.rows[4].cloneNode(true)) ?? list.refresh(),
      () => form.reset(),
      () => list.moveRow(0, 2),
    ]) {
      edit();
      check();
    }
    expect(posted(form).slice(0, 2)).to.deep.equal(["Lines[0].Sku=b", "Lines[0].Parts[0].Sku=p"]);
    expect({ id: field(form, "Lines[0].Sku").id, for: field(form, "Lines[0].Sku").dataset.for }).to.deep.equal({
      id: "Lines_1__Sku",
      for: "Lines[0].Sku",
    });
  });

  it("on a nested list alone keeps its ids when the outer rows are renumbered", async () => {
    const outer = (prefix) => input(`${prefix}.No`) + lines(["p"], { name: `${prefix}.Parts`, attributes });
    const { form, list } = await formWith(lines([1, 2], { content: outer }));
    list.removeRow(0);
    list.addRow();
    expect(idsIn(list.rows[0])).to.deep.equal(["Lines_0__No", "Lines_1__Parts_0__Sku"]);
    expect(posted(form)).to.include("Lines[0].Parts[0].Sku=p");
    expectSoundIds(form);
  });

  it("keeps an id that the template builds around its placeholder", async () => {
    const row = (prefix) => {
      const key = prefix.slice("Lines[".length, -1);
      return `${input(`${prefix}.Sku`)}<a href="#more-${key}" data-index="${key}"></a><p id="more-${key}"></p>`;
    };
    const { form, list } = await formWith(lines([1, 2], { attributes, content: row }));
    list.removeRow(0);
    list.addRow();
    expect(list.querySelector("p").id).to.equal("more-1");
    list.rows.forEach((one, at) => {
      const link = one.querySelector("a");
      expect([link.hash, link.dataset.index]).to.deep.equal([`#${one.querySelector("p").id}`, `${at}`]);
    });
    expectSoundIds(form);
  });
});

describe("a field that is inserted into a row", () => {
  for (const mode of ["", attributes, 'index="keyed"']) {
    it(`belongs to that row, whichever key its name carries (${mode || "sequential"})`, async () => {
      const { form, list } = await formWith(lines(["a", "b", "c"], { attributes: mode }));
      list.removeRow(0);
      const [b, c] = list.rows;
      c.insertAdjacentHTML("beforeend", input("Lines[1].City", "of c"));
      b.insertAdjacentHTML(
        "afterbegin",
        `<p>${input("Lines[2].City", "of b")}${hidden("__Invariant", "Lines[2].City")}</p>`,
      );
      expect(posted(form)).to.include.members([
        `${list.prefixOf(b)}.City=of b`,
        `__Invariant=${list.prefixOf(b)}.City`,
        `${list.prefixOf(c)}.City=of c`,
      ]);
      expect(list.value).to.deep.equal([
        { City: "of b", Sku: "b" },
        { Sku: "c", City: "of c" },
      ]);
      expectSoundIds(form);
    });
  }

  it("stays that row's when its widget gives it its first name again", async () => {
    const { form, list } = await formWith(lines([1, 2], { content: (prefix) => input(`${prefix}.File`) }));
    list.removeRow(0);
    const [row] = list.rows;
    row.innerHTML = '<input name="Lines[1].File" value="b">';
    await microtask();
    row.firstChild.name = "Lines[1].File";
    expect(posted(form)).to.deep.equal(["Lines[0].File=b"]);
    form.reset();
    expect(list.rows.length).to.equal(2);
  });

  it("belongs to the nested row, or to the outer one, as its name says", async () => {
    const content = (prefix) => lines(["p", "q"], { name: `${prefix}.Parts` });
    const { form, list } = await formWith(lines([1, 2], { content }));
    list.removeRow(0);
    const [part] = list.querySelector("bound-list").rows;
    part.insertAdjacentHTML("beforeend", hidden("Lines[1].Parts[1].Id", 7) + hidden("Lines[1].Main", 8));
    expect(posted(form)).to.include.members(["Lines[0].Parts[0].Id=7", "Lines[0].Main=8"]);
  });
});

describe("a row that is inserted with another row's index", () => {
  it("leaves that row its radio choice", async () => {
    const content = (prefix, chosen) =>
      ["S", "M", "L"]
        .map((size) => `<input type="radio" name="${prefix}.Size" value="${size}" ${size === chosen ? "checked" : ""}>`)
        .join("");
    const { form, list } = await formWith(lines(["S"], { content }));
    list.querySelector("[value=L]").click();
    list.rows[0].insertAdjacentHTML("afterend", `<bound-row>${content("Lines[0]", "M")}</bound-row>`);
    expect(posted(form)).to.deep.equal(["Lines[0].Size=L", "Lines[1].Size=M"]);
  });
});
