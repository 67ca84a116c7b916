import "../../dist/bound-grid.js";
import { expect } from "@open-wc/testing";
import {
  box,
  field,
  hidden,
  input,
  lines,
  load,
  posted,
  radios,
  records,
  restoreOnto,
  rowsOf,
  select,
  set,
} from "./support.js";

const abc = ["1 a 1", "2 b 1", "3 c 1"];

async function expectSamePost(markup, edit) {
  const page = await restoreOnto(markup, edit);
  expect(page.skipped).to.deep.equal([]);
  expect(posted(page.form)).to.deep.equal(page.left);
  return page;
}

describe("restoring onto the same form", () => {
  it("is offered, and one click brings back rows, order and values", async () => {
    const first = await load(records(abc));
    expect(first.draft.hidden).to.equal(true);
    first.list.removeRow(0);
    first.list.addRow({ Sku: "new", Qty: 4 }, { at: 1 });
    first.list.moveRow(2, 0);
    set("Lines[0].Qty", "9");

    const { draft, list } = await load(records(abc));
    expect([draft.hidden, draft.dirty]).to.deep.equal([false, false]);
    const button = draft.querySelector("[data-bound-action=restore-draft]");
    button.focus();
    button.click();
    expect(rowsOf(list)).to.deep.equal(["3 c 9", "2 b 1", "new 4"]);
    expect([draft.hidden, draft.dirty]).to.deep.equal([true, true]);
    expect(document.activeElement).to.equal(field("Lines[0].Qty"));
  });

  it("covers every kind of field outside lists", async () => {
    const markup = `${input("Title", "old")}<textarea name="Note">x</textarea>${box("Rush", true)}${hidden("Rush", "false")}
      ${radios("Size", ["S", "L"], "S")}${select("Unit", ["a", "b"])}${hidden("Tags", "")}${select("Tags", ["r", "g", "b"], "r", "multiple")}
      <input type="checkbox" name="Days" value="1" checked><input type="checkbox" name="Days" value="2">
      <input type="date" name="Due">${hidden("Colour", "red")}<input name="Phone" value="1"><input name="Phone">`;
    await expectSamePost(markup, ({ form }) => {
      for (const [name, value] of Object.entries({
        Title: "",
        Note: "a\n<b>",
        Rush: false,
        Unit: "b",
        Due: "2026-03-04",
      }))
        set(name, value);
      field("Colour").value = "blue";
      form.querySelector("[value=L]").click();
      for (const day of form.querySelectorAll("[name=Days]")) day.click();
      for (const option of form.querySelector("[multiple]").options) option.selected = !option.selected;
      set(form.querySelectorAll("[name=Phone]")[1], "2");
    });
  });

  it("keeps the keys of keyed rows and of a dictionary", async () => {
    await expectSamePost(records(abc, { attributes: 'index="keyed"' }), ({ list }) => {
      list.addRow({ Sku: "new" }, { at: 0 });
      list.removeRow(2);
    });
    const prices = `<bound-list name="Prices"><bound-row>${input("Prices[red]", 1)}</bound-row>
      <bound-row>${input("Prices[blue]", 2)}</bound-row><template><bound-row>${input("Prices[__key__]")}</bound-row></template></bound-list>`;
    await expectSamePost(prices, ({ list }) => {
      list.removeRow(0);
      list.addRow("3", { key: "dark green" });
      set("Prices[blue]", "7");
    });
  });

  it("brings back nested rows, in saved and in new rows", async () => {
    const content = (prefix, sku) =>
      input(`${prefix}.Sku`, sku) + lines(sku ? ["x", "y"] : ["default"], { name: `${prefix}.Parts` });
    await expectSamePost(lines(["a", "b"], { content }), ({ list }) => {
      list.rows[1].querySelector("bound-list").removeRow(0);
      list.addRow({ Sku: "c", Parts: [{ Sku: "p" }, { Sku: "q" }] });
      list.addRow({ Sku: "d", Parts: [] }, { at: 0 });
    });
  });

  it("flags soft-deleted rows again, and takes back a flag that the server sent", async () => {
    const content = (prefix, sku) =>
      input(`${prefix}.Sku`, sku) + hidden(`${prefix}.Deleted`, sku === "c" ? "true" : "false");
    await expectSamePost(lines(["a", "b", "c"], { content, attributes: 'delete-field="Deleted"' }), ({ list }) => {
      list.restoreRow(list.querySelector("[data-bound-deleted]"));
      set("Lines[0].Sku", "edited first");
      list.removeRow(0);
    });
  });

  it("stays within min and max on the way", async () => {
    await expectSamePost(records(["1 a 1", "2 b 1"], { attributes: 'min="1" max="2"' }), ({ list }) => {
      for (const Sku of ["x", "y"]) {
        list.removeRow(0);
        list.addRow({ Sku });
      }
    });
  });

  it("keeps a radio group across rows, an order field, and a field outside its row", async () => {
    const content = (prefix, sku) =>
      `${input(`${prefix}.Sku`, sku)}<input type="radio" name="Main" data-bound-index ${sku === "a" ? "checked" : ""}>`;
    const markup = lines(["a", "b", "c"], { content, attributes: 'order-field="Order"' }) + input("Lines[2].Note");
    await expectSamePost(markup, ({ list }) => {
      set("Lines[2].Note", "of c");
      list.rows[2].querySelector("[type=radio]").click();
      list.moveRow(2, 1);
    });
  });

  it("tells apart the lists of two objects", async () => {
    const address = (name) => `<bound-object name="${name}">${lines(["a"])}</bound-object>`;
    await expectSamePost(address("Billing") + address("Shipping"), ({ form }) => {
      form.querySelectorAll("bound-list")[1].addRow({ Sku: "b" });
    });
  });

  it("is not broken by any field name", async () => {
    const names = [
      "id",
      "elements",
      "submit",
      "matches",
      "closest",
      "contains",
      "getAttribute",
      "__proto__",
      "constructor",
    ];
    await expectSamePost(names.map((name) => `<input name="${name}">`).join(""), () => {
      for (const name of names) set(name, `my ${name}`);
    });
  });

  it("adds an option that a script had added, with its text", async () => {
    await expectSamePost(select("City", [""]), () => field("City").add(new Option("Oslo", "47", false, true)));
    expect(field("City").selectedOptions[0].text).to.equal("Oslo");
  });

  it("writes fields that other fields' listeners make or overwrite", async () => {
    const markup = input("Price", 1) + select("Kind", ["plain", "gift"]);
    const listening = new AbortController();
    const react = ({ target }) => {
      if (target.name !== "Kind") return;
      field("Price").value = "5";
      target.insertAdjacentHTML("afterend", input("Message"));
    };
    document.addEventListener("change", react, listening);
    await expectSamePost(markup, () => {
      set("Kind", "gift");
      set("Price", "4");
      set("Message", "hello");
    }).finally(() => listening.abort());
  });

  it("reports a field of a repeated name that a script had removed", async () => {
    const tags = ["a", "b", "c"].map((tag) => hidden("Tags", tag)).join("");
    const { skipped } = await restoreOnto(tags, () => field("Tags").remove());
    expect(skipped).to.deep.equal(["value missing Tags"]);
  });

  it("keeps an edit with its item where that has no row, and is renumbered", async () => {
    const markup = records(abc).replaceAll("[2]", "[3]") + input("Lines[2].Sku", "rowless");
    await expectSamePost(markup, ({ list }) => {
      set("Lines[2].Sku", "edited");
      list.removeRow(0);
    });
  });

  it("brings back a row that posts nothing, with its filler", async () => {
    const content = (prefix, size) => radios(`${prefix}.Size`, ["S", "L"], size);
    await expectSamePost(lines(["S", "L"], { content }), ({ list }) => list.addRow({}, { at: 1 }));
    expect(document.querySelectorAll("[data-bound-filler]")).to.have.length(1);
  });

  it("fires the usual events, with values in place and one bound-change", async () => {
    const first = await load(records(abc));
    set("Lines[1].Qty", "2");
    first.list.addRow({ Sku: "new" });
    first.list.removeRow(2);
    const { form, draft } = await load(records(abc));
    const heard = [];
    for (const type of ["input", "change", "bound-add", "bound-remove", "bound-change", "bound-restore"]) {
      form.addEventListener(type, ({ row, target }) =>
        heard.push(`${type} ${(row?.querySelector("[id]") ?? target).value}`),
      );
    }
    draft.restore();
    expect(heard.slice(0, 6)).to.deep.equal([
      "input 2",
      "change 2",
      "input new",
      "change new",
      "bound-add new",
      "bound-remove c",
    ]);
    expect(heard.slice(6).map((one) => one.split(" ")[0])).to.deep.equal(["bound-change", "bound-restore"]);
  });

  it("is one undo step in a grid", async () => {
    const { list, draft } = await restoreOnto(`<bound-grid>${records(abc)}</bound-grid>`, ({ list }) => {
      set("Lines[0].Qty", "5");
      set("Lines[1].Sku", "B");
      list.removeRow(2);
      list.addRow({ Sku: "new" }, { at: 0 });
    });
    expect(rowsOf(list)).to.deep.equal(["new", "1 a 5", "2 B 1"]);
    list.closest("bound-grid").undo();
    expect(rowsOf(list)).to.deep.equal(abc);
    expect(draft.dirty).to.equal(false);
  });

  it("keeps what was typed before the click", async () => {
    await load(records(abc));
    set("Lines[2].Qty", "7");
    const { list, draft } = await load(records(abc));
    list.removeRow(0);
    set("Lines[0].Sku", "typed");
    await draft.restore();
    expect(rowsOf(list)).to.deep.equal(["2 typed 1", "3 c 7"]);
  });
});
