import { expect } from "@open-wc/testing";
import {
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
const editSecond = () => set("Lines[1].Qty", "9");
const reportText = () => document.querySelector("[data-bound-draft-report]").textContent;

describe("after the server's data has changed", () => {
  for (const idName of ["Id", "LineId", "ProductGuid"]) {
    it(`follows each record by its ${idName}, and keeps the server's changes`, async () => {
      const after = records(["4 d 1", "3 c 5", "2 B 1"], { idName });
      const { list, skipped } = await restoreOnto(records(abc, { idName }), editSecond, after);
      expect(rowsOf(list)).to.deep.equal(["4 d 1", "3 c 5", "2 B 9"]);
      expect(skipped).to.deep.equal([]);
    });
  }

  it("follows a dictionary's pair by its Key", async () => {
    const content = (prefix, key) => hidden(`${prefix}.Key`, key) + input(`${prefix}.Value`);
    const page = (keys) => lines(keys, { content });
    const { list } = await restoreOnto(page(["a", "b"]), () => set("Lines[1].Value", "9"), page(["b", "a"]));
    expect(rowsOf(list)).to.deep.equal(["b 9", "a"]);
  });

  it("knows the form by the id in its action, though another hidden id has changed", async () => {
    const open = (status) =>
      load(hidden("OrderId", 17) + hidden("StatusId", status) + input("Title"), "", 'action="/Orders/Edit/17"');
    await open(1);
    set("Title", "mine");
    const { draft, form } = await open(2);
    await draft.restore();
    expect(posted(form)).to.deep.equal(["OrderId=17", "StatusId=2", "Title=mine"]);
  });

  it("follows a field that is marked as the id", async () => {
    const content = (prefix, sku) => input(`${prefix}.Sku`, sku, "readonly data-bound-id") + input(`${prefix}.Qty`);
    const { list } = await restoreOnto(lines(["a", "b"], { content }), editSecond, lines(["b", "a"], { content }));
    expect(rowsOf(list)).to.deep.equal(["b 9", "a"]);
  });

  it("skips and reports a field that both changed, and one whose record is gone", async () => {
    const edit = () => {
      set("Lines[0].Qty", "<i>7</i>");
      set("Lines[1].Qty", "8");
      set("Lines[2].Qty", "9");
    };
    const { list, skipped } = await restoreOnto(records(abc), edit, records(["3 c 9", "1 a 2"]));
    expect(rowsOf(list)).to.deep.equal(["3 c 9", "1 a 2"]);
    expect(skipped).to.deep.equal(["value conflict Lines[1].Qty", "value missing Lines.Qty"]);
    expect(reportText()).to.contain('Row 2, Qty: you entered "<i>7</i>". It was changed on the server too.');
    expect(reportText()).to.contain('Row 2 of the draft, Lines.Qty: you entered "8".');
  });

  it("removes a row only where the server left it alone", async () => {
    const removeAll = ({ list }) => list.batch(() => list.rows.map((row) => list.removeRow(row)));
    const { list, skipped } = await restoreOnto(records(abc), removeAll, records(["4 d 1", "2 b 1", "3 c 2"]));
    expect(rowsOf(list)).to.deep.equal(["4 d 1", "3 c 2"]);
    expect(skipped).to.deep.equal(["remove conflict Lines[1]"]);
  });

  it("restores the user's order, unless the server has reordered too", async () => {
    const lastToFirst = ({ list }) => list.moveRow(2, 0);
    const merged = await restoreOnto(records(abc), lastToFirst, records(["1 a 1", "4 d 1", "2 b 1", "3 c 1"]));
    expect(rowsOf(merged.list)).to.deep.equal(["3 c 1", "4 d 1", "1 a 1", "2 b 1"]);
    merged.draft.markSaved();
    const { list, skipped } = await restoreOnto(records(abc), lastToFirst, records(["2 b 1", "1 a 1", "3 c 1"]));
    expect(rowsOf(list)).to.deep.equal(["2 b 1", "1 a 1", "3 c 1"]);
    expect(skipped).to.deep.equal(["order conflict Lines"]);
  });

  it("never brings back an old token", async () => {
    const page = (token, title) =>
      hidden("__RequestVerificationToken", token) +
      hidden("RowVersion", token) +
      hidden("Stamp2", token) +
      input("Title", title) +
      input("Note");
    const { form } = await restoreOnto(page("old", "a"), () => set("Note", "mine"), page("new", "b"));
    expect(posted(form)).to.deep.equal([
      "__RequestVerificationToken=new",
      "RowVersion=new",
      "Stamp2=new",
      "Title=b",
      "Note=mine",
    ]);
  });

  for (const time of ["2026-03-04T10:00:0", "3/4/2026 9:00:0", "4.3.2026 9.00.0"]) {
    it(`still matches by position where only a hidden time such as ${time}1 is new`, async () => {
      const page = (second) => hidden("RenderedAt", time + second) + lines(["a", "b"]);
      const { list } = await restoreOnto(page(1), () => set("Lines[1].Sku", "mine"), page(2));
      expect(rowsOf(list)).to.deep.equal(["a", "mine"]);
    });
  }

  it("still matches by position where only a total or a message differs", async () => {
    const content = (total) => (prefix, quantity) => `${input(`${prefix}.Qty`, quantity)}<b>${total}</b>`;
    const page = (total, message) =>
      `<p>${message}</p>${lines([1, 2], { content: content(total) })}<p>${input("Notes[0]")}</p>`;
    const edit = () => {
      editSecond();
      set("Notes[0]", "mine");
    };
    const { form, left } = await restoreOnto(page("1.50", "Saved."), edit, page("13.50", ""));
    expect(posted(form)).to.deep.equal(left);
  });

  it("makes no choice that is disabled now", async () => {
    const before = select("Unit", ["piece", "box"]) + radios("Size", ["S", "L"], "S");
    const after = before.replace(">box", "disabled>box").replace('value="L"', 'value="L" disabled');
    const edit = ({ form }) => {
      set("Unit", "box");
      form.querySelector("[value=L]").click();
    };
    const { form, skipped } = await restoreOnto(before, edit, after);
    expect(posted(form)).to.deep.equal(["Unit=piece", "Size=S"]);
    expect(skipped).to.deep.equal(["value missing Unit", "value missing Size"]);
  });

  it("leaves a field that is read-only now, and an option that is gone", async () => {
    const edit = () => {
      set("Price", "2");
      set("Unit", "box");
    };
    const before = input("Price", 1) + select("Unit", ["piece", "box"]);
    const { form, skipped } = await restoreOnto(
      before,
      edit,
      input("Price", 1, "readonly") + select("Unit", ["piece"]),
    );
    expect(posted(form)).to.deep.equal(["Price=1", "Unit=piece"]);
    expect(skipped).to.deep.equal(["value conflict Price", "value missing Unit"]);
  });

  it("keeps the server's choice in a radio group across rows", async () => {
    const page = (main) =>
      lines(["a", "b", "c"], {
        content: (prefix, id) =>
          `${hidden(`${prefix}.Id`, id)}<input type="radio" name="Main" data-bound-index ${id === main ? "checked" : ""}>`,
      });
    const choose = ({ list }) => list.rows[1].querySelector("[type=radio]").click();
    const { form, skipped } = await restoreOnto(page("a"), choose, page("c"));
    expect(posted(form)).to.contain("Main=2");
    expect(skipped).to.deep.equal(["value conflict Main"]);
    expect(reportText()).to.contain("Row 2, Main:");
  });

  it("adds no second row under a dictionary's key", async () => {
    const page = (rows) =>
      `<bound-list name="P" index="none">${rows}<template><bound-row>${input("P[__key__]")}</bound-row></template></bound-list>`;
    const add = ({ list }) => list.addRow("1", { key: "red" });
    const { form, skipped } = await restoreOnto(page(""), add, page(`<bound-row>${input("P[red]", 2)}</bound-row>`));
    expect(posted(form)).to.deep.equal(["P[red]=2"]);
    expect(skipped).to.deep.equal(["add conflict P[red]"]);
  });

  it("reports a row for which max has no room", async () => {
    const attributes = 'max="3"';
    const add = ({ list }) => list.addRow({ Sku: "mine" });
    const { skipped } = await restoreOnto(records(abc.slice(1), { attributes }), add, records(abc, { attributes }));
    expect(skipped).to.deep.equal(["add refused Lines"]);
    expect(reportText()).to.contain('you added "mine"');
  });
});

describe("a value never lands on another record", () => {
  async function expectUntouched(before, edit, after) {
    const untouched = posted((await load(after)).form);
    const { form, result } = await restoreOnto(before, edit, after);
    expect(posted(form)).to.deep.equal(untouched);
    return result?.skipped.map(({ reason }) => reason);
  }

  it("in rows without ids", async () => {
    const content = (prefix, sku) => input(`${prefix}.Sku`, sku) + input(`${prefix}.Qty`, 1);
    const edit = ({ list }) => {
      editSecond();
      list.removeRow(0);
    };
    const reasons = await expectUntouched(
      lines(["a", "b", "c"], { content }),
      edit,
      lines(["c", "a", "b"], { content }),
    );
    expect(reasons).to.deep.equal(["missing", "missing"]);
  });

  it("in rows that differ only in their text", async () => {
    const content = (prefix, question) => `<p>${question}</p>${input(`${prefix}.Qty`)}`;
    const reasons = await expectUntouched(
      lines(["Age?", "Pets?"], { content }),
      editSecond,
      lines(["Pets?", "Age?"], { content }),
    );
    expect(reasons).to.deep.equal(["missing"]);
  });

  it("in rows whose values are those that other records had", async () => {
    const content = (prefix, row = "") => row.slice(0, -1) + input(`${prefix}.Qty`, row.slice(-1));
    const page = (rows) => lines(rows, { content });
    const reasons = await expectUntouched(page(["Ann 1", "Bob 2"]), editSecond, page(["Cy 1", "Di 2"]));
    expect(reasons).to.deep.equal(["missing"]);
  });

  for (const [layout, item] of Object.entries({
    columns: (name, field) => `<div><div>${name}</div><div>${field}</div></div>`,
    "a flat form": (name, field) => `<p>${name}</p> ${field}`,
  })) {
    it(`in items outside any list that differ only in their text, in ${layout}`, async () => {
      const page = (names) => names.map((name, at) => item(name, `<input name="Lines[${at}].Qty">`)).join("");
      expect(await expectUntouched(page(["Ann", "Bob"]), editSecond, page(["Bob", "Ann"]))).to.deep.equal(["missing"]);
    });
  }

  for (const action of ["/Orders/Edit/", "/Orders?handler=Save&id="]) {
    it(`on a form that posts to ${action} with another id`, async () => {
      const open = (id) => load(input("Title"), "", `action="${action}${id}"`);
      await open(1);
      set("Title", "mine");
      expect((await open(2)).draft.hidden).to.equal(true);
      expect((await open(1)).draft.hidden).to.equal(false);
    });
  }

  it("in keyed rows whose keys are only positions", async () => {
    const page = (skus) =>
      lines(skus, {
        content: (prefix, sku) => input(`${prefix}.Sku`, sku) + input(`${prefix}.Qty`),
        attributes: 'index="keyed"',
      });
    expect(await expectUntouched(page(["a", "b"]), editSecond, page(["b", "a"]))).to.deep.equal(["missing"]);
  });

  it("where the only id is the parent's, or is not set", async () => {
    const editFirst = () => set("Lines[0].Qty", "9");
    for (const [idName, id] of [
      ["OrderId", 7],
      ["Id", 0],
    ]) {
      sessionStorage.clear();
      const reasons = await expectUntouched(
        records([`${id} a 1`], { idName }),
        editFirst,
        records([`${id} z 1`], { idName }),
      );
      expect(reasons).to.deep.equal(["missing"]);
    }
  });

  it("where the only id is one that other rows share", async () => {
    const page = (second) => records(["1 a 1", second, "3 c 1", "4 d 1", "4 e 1"], { idName: "CategoryId" });
    expect(await expectUntouched(page("2 b 1"), editSecond, page("2 z 1"))).to.deep.equal(["missing"]);
  });

  it("where the only id is the parent's, and only the text tells the rows apart", async () => {
    const content = (prefix, product) => hidden(`${prefix}.OrderId`, 7) + product + input(`${prefix}.Qty`, 1);
    const page = (product) => lines([product], { content });
    expect(await expectUntouched(page("Pen"), () => set("Lines[0].Qty", "9"), page("Ink"))).to.deep.equal(["missing"]);
  });

  it("in indexed fields outside any list", async () => {
    const page = (ids) => ids.map((id, at) => hidden(`Lines[${at}].Id`, id) + input(`Lines[${at}].Qty`, 1)).join("");
    expect(await expectUntouched(page([1, 2]), editSecond, page([2, 1]))).to.deep.equal(["missing"]);
  });

  it("in fields that repeat one name", async () => {
    const page = (skus) => skus.map((sku) => `${hidden("sku", sku)}<input name="qty" value="1">`).join("");
    expect(await expectUntouched(page(["a", "b"]), () => set("qty", "9"), page(["b", "a"]))).to.deep.equal(["missing"]);
  });

  it("in an object that is another one now", async () => {
    const page = (id) => hidden("Address.Id", id) + input("Address.City", "York") + input("Title");
    const edit = () => {
      set("Address.City", "Hull");
      set("Title", "mine");
    };
    const { form } = await restoreOnto(page(1), edit, page(2));
    expect(posted(form)).to.deep.equal(["Address.Id=2", "Address.City=York", "Title=mine"]);
  });

  for (const idName of ["Id", "OrderId"]) {
    it(`on a form with another ${idName} under the same key, where the draft waits for its own`, async () => {
      const page = (id) => hidden(idName, id) + input("Title");
      expect(await expectUntouched(page(1), () => set("Title", "mine"), page(2))).to.equal(undefined);
      await (await load(page(1))).draft.restore();
      expect(field("Title").value).to.equal("mine");
    });
  }
});
