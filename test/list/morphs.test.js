import { expect } from "@open-wc/testing";
import { Idiomorph } from "idiomorph";
import { box, button, buttons, formWith, hidden, input, lines, microtask, posted } from "./support.js";

const record = (prefix, id) =>
  `<b data-bound-number></b>${id ? hidden(`${prefix}.Id`, id) : ""}${input(`${prefix}.Sku`, id)}${buttons("remove")}`;
const innerOf = (markup) => markup.slice(markup.indexOf(">") + 1, markup.lastIndexOf("<"));

const rewrites = {
  "a morph of the form": ({ form }, markup) => Idiomorph.morph(form, markup, { morphStyle: "innerHTML" }),
  "a morph of the list": ({ list }, markup) => Idiomorph.morph(list, markup),
  "a morph of the list's content": ({ list }, markup) =>
    Idiomorph.morph(list, innerOf(markup), { morphStyle: "innerHTML" }),
  "a swap of the list's content": ({ list }, markup) => Object.assign(list, { innerHTML: innerOf(markup) }),
};

for (const [name, rewrite] of Object.entries(rewrites)) {
  describe(`after ${name}`, () => {
    it("a dictionary keeps its keys", async () => {
      const markup = lines([1, 2], { name: "P", content: (prefix, value) => input(prefix, value) })
        .replaceAll("[0]", "[red]")
        .replaceAll("[1]", "[blue]");
      const page = await formWith(markup);
      rewrite(page, markup);
      page.list.removeRow(0);
      expect(posted(page.form)).to.deep.equal(["P[blue]=2"]);
    });

    it("the list looks and posts as after a load", async () => {
      const content = (prefix, id) =>
        `${record(prefix, id)}${hidden(`${prefix}.Gone`, id === "b")}${input(`${prefix}.Need`, "", "required")}`;
      const markup = lines(["a", "b", "c"], { content, attributes: 'delete-field="Gone" max="2"' });
      const page = await formWith(markup);
      const state = ({ form, list }) => [
        posted(form),
        [...list.querySelectorAll("bound-row")].map((row) => [
          row.checkVisibility(),
          row.querySelector("b").textContent,
        ]),
        list.querySelectorAll(":invalid").length,
        button(list, "add").disabled,
      ];
      const loaded = state(page);
      page.list.removeRow(0);
      rewrite(page, markup);
      await microtask();
      expect(state(page)).to.deep.equal(loaded);
    });

    it("a reset brings back the new records", async () => {
      const page = await formWith(lines(["a", "b", "c"], { content: record }));
      const heard = [];
      for (const type of ["bound-reload", "bound-change"]) page.form.addEventListener(type, () => heard.push(type));
      rewrite(page, lines(["x", "y"], { content: record }));
      await microtask();
      expect(heard).to.deep.equal(["bound-reload", "bound-change"]);
      page.list.removeRow(0);
      page.form.reset();
      expect(posted(page.form)).to.deep.equal(["Lines[0].Id=x", "Lines[0].Sku=x", "Lines[1].Id=y", "Lines[1].Sku=y"]);
    });

    it("a new row comes from the new template, and an old one cannot be restored", async () => {
      const page = await formWith(lines(["a", "b"], { content: record }));
      const [removed] = page.list.rows;
      page.list.removeRow(removed);
      rewrite(page, lines(["x", "y"], { content: (prefix, id) => record(prefix, id) + input(`${prefix}.Extra`) }));
      expect(page.list.restoreRow(removed)).to.equal(null);
      page.list.addRow();
      expect(page.list.value.at(-1)).to.deep.equal({ Sku: "", Extra: "" });
    });
  });
}

describe("a morph", () => {
  it("that changes the limits too is read only when it is over", async () => {
    const page = await formWith(lines(["a", "b", "c"], { attributes: 'max="9"' }));
    Idiomorph.morph(page.list, lines(["x", "y"], { name: "Items", attributes: 'min="2" max="2"' }));
    expect(posted(page.form)).to.deep.equal(["Items[0].Sku=x", "Items[1].Sku=y"]);
    expect(["add", "remove"].map((action) => button(page.list, action).disabled)).to.deep.equal([true, true]);
  });

  it("leaves each checkbox one hidden false, and posts no placeholder", async () => {
    const fallbacks = [0, 1, "__index__"].map((key) => hidden(`Lines[${key}].Gift`, false)).join("");
    const markup = lines([false, true], { content: (prefix, checked) => box(`${prefix}.Gift`, checked) }) + fallbacks;
    const { form, list } = await formWith(markup);
    Idiomorph.morph(form, markup, { morphStyle: "innerHTML" });
    list.removeRow(0);
    list.addRow();
    expect(posted(form)).to.deep.equal(["Lines[0].Gift=true", "Lines[0].Gift=false", "Lines[1].Gift=false"]);
  });

  it("of the list alone gives its checkboxes their hidden false again", async () => {
    const markup = lines([false], { content: (prefix) => box(`${prefix}.Gift`) });
    const { form, list } = await formWith(
      markup + hidden("Lines[0].Gift", false) + hidden("Lines[__index__].Gift", false),
    );
    Idiomorph.morph(list, markup);
    list.addRow();
    expect(posted(form)).to.deep.equal(["Lines[0].Gift=false", "Lines[1].Gift=false"]);
  });

  it("of a nested list leaves what a reset brings back around it", async () => {
    const content = (prefix, id) => record(prefix, id) + lines(["p"], { name: `${prefix}.Parts` });
    const { form, list } = await formWith(lines(["a", "b"], { content }));
    list.removeRow(0);
    Idiomorph.morph(list.querySelector("bound-list"), lines(["q", "r"], { name: "Lines[1].Parts" }));
    await microtask();
    expect(posted(form).slice(2)).to.deep.equal(["Lines[0].Parts[0].Sku=q", "Lines[0].Parts[1].Sku=r"]);
    form.reset();
    expect(list.value.map(({ Id, Parts }) => Id + Parts.map(({ Sku }) => Sku).join(""))).to.deep.equal(["ap", "bqr"]);
  });

  it("repairs bare names again", async () => {
    const markup = `<bound-list name="Lines">${["a", "b"].map((sku) => `<bound-row>${input("Sku", sku)}</bound-row>`).join("")}</bound-list>
      <bound-object name="Home">${input("City", "c")}</bound-object>`;
    const { form } = await formWith(markup);
    Idiomorph.morph(form, markup, { morphStyle: "innerHTML" });
    expect(posted(form)).to.deep.equal(["Lines[0].Sku=a", "Lines[1].Sku=b", "Home.City=c"]);
  });
});

describe("a morph of the rows alone", () => {
  const content = (prefix, id) =>
    `${hidden(`${prefix}.Id`, id)}<select name="${prefix}.Sku">${["a", "b", "c"].map((sku) => `<option ${sku === id ? "selected" : ""}>${sku}`).join("")}</select>`;
  const rows = (...ids) => ids.map((id, at) => `<bound-row>${content(`Lines[${at}]`, id)}</bound-row>`).join("");

  it("is a new load", async () => {
    const { form, list } = await formWith(`<bound-list name="Lines"><div>${rows("a", "b", "c")}</div></bound-list>`);
    Idiomorph.morph(list.firstChild, rows("b", "c"), { morphStyle: "innerHTML" });
    await microtask();
    form.reset();
    expect(list.value).to.deep.equal(["b", "c"].map((id) => ({ Id: id, Sku: id })));
  });

  it("is an edit where it is of one row, which stays whole after a reset", async () => {
    const { form, list } = await formWith(
      `<bound-list name="Lines">${rows("a", "b", "a")}</bound-list>${hidden("Lines[1].Note", "n")}`,
    );
    list.removeRow(0);
    Idiomorph.morph(list.rows[0], `<bound-row>${content("Lines[1]", "c")}</bound-row>`);
    const morphed = { Id: "c", Sku: "c", Note: "n" };
    expect(list.value).to.deep.equal([morphed, { Id: "a", Sku: "a" }]);
    form.reset();
    expect(list.value).to.deep.equal([{ Id: "a", Sku: "a" }, morphed, { Id: "a", Sku: "a" }]);
  });
});

describe("a page's own script", () => {
  for (const [what, script] of Object.entries({
    "swaps a row": ([row]) => Object.assign(row, { outerHTML: `<bound-row>${record("Lines[1]", "z")}</bound-row>` }),
    "sets a default and a hidden value": ([row]) => {
      row.querySelector("label + input").setAttribute("value", "b");
      row.querySelector("[type=hidden]").value = "picked";
    },
    "clones a row and empties it": ([row]) => {
      row.after(row.cloneNode(true));
      for (const field of row.nextSibling.querySelectorAll("input")) field.setAttribute("value", "");
    },
    "translates a row's number": ([row]) => Object.assign(row.firstChild, { innerHTML: "<font>1</font>" }),
    "renumbers the rows by itself": ([row, next]) => {
      row.remove();
      for (const field of next.querySelectorAll("[name]")) field.name = field.name.replace("[2]", "[1]");
    },
  })) {
    it(`that ${what} makes an edit, which a reset undoes`, async () => {
      const content = (prefix, id) => record(prefix, id) + hidden(`${prefix}.Gone`, false);
      const { form, list } = await formWith(lines(["a", "b", "c"], { content, attributes: 'delete-field="Gone"' }));
      const rendered = posted(form);
      list.removeRow(0);
      script(list.rows);
      await microtask();
      form.reset();
      expect(posted(form)).to.deep.equal(rendered);
    });
  }
});

describe("a hidden id beside its row", () => {
  const item = (key, id) =>
    `${hidden(`Lines[${key}].Id`, id)}<tr data-bound-row><td>${input(`Lines[${key}].Sku`, id)}</td></tr>`;
  const open = async () => {
    const page = await formWith(
      `<bound-list name="Lines"><table><tbody>${item(0, "a")}${item(1, "b")}${item(2, "c")}</tbody></table></bound-list>`,
    );
    return {
      ...page,
      body: page.list.querySelector("tbody"),
      records: () => page.list.value.map(({ Id = "", Sku }) => `${Id}:${Sku}`),
    };
  };

  for (const at of [0, 1]) {
    it(`stays with a row that is swapped for markup with its first key (row ${at})`, async () => {
      const { list, records } = await open();
      list.removeRow(0);
      list.rows[at].outerHTML = `<tr data-bound-row><td>${input(`Lines[${at + 1}].Sku`, "new")}</td></tr>`;
      expect(records()).to.deep.equal(at ? ["b:b", "c:new"] : ["b:new", "c:c"]);
    });
  }

  it("stays with its row where a script removes another and renumbers the rest by itself", async () => {
    const { list, body, records } = await open();
    for (const element of [body.firstChild, list.rows[0]]) element.remove();
    for (const field of body.querySelectorAll("[name]")) field.name = field.name.replace(/\d/, (key) => key - 1);
    expect(records()).to.deep.equal(["b:b", "c:c"]);
  });

  it("comes with an inserted row, though another row has that key", async () => {
    const { list, body, records } = await open();
    list.addRow({ Sku: "n" });
    body.insertAdjacentHTML("beforeend", item(3, "d") + item(0, "e"));
    expect(records()).to.deep.equal(["a:a", "b:b", "c:c", ":n", "d:d", "e:e"]);
  });

  it("comes back with its row on a reset, after all rows were replaced", async () => {
    const { form, body, records } = await open();
    body.innerHTML = item(0, "x") + item(1, "y");
    expect(records()).to.deep.equal(["x:x", "y:y"]);
    form.reset();
    expect([records(), posted(form).length]).to.deep.equal([["a:a", "b:b", "c:c"], 6]);
  });
});
