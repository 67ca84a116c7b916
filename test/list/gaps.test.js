import { expect } from "@open-wc/testing";
import { box, field, formWith, hidden, input, lines, microtask, posted, watchConsole } from "./support.js";

const radios = (name, chosen) =>
  ["y", "n"]
    .map((value) => `<input type="radio" name="${name}" value="${value}" ${value === chosen ? "checked" : ""}>`)
    .join("");
const answer = (prefix, chosen) => radios(`${prefix}.Answer`, chosen);
/** What `serialize()` would find: it reads the page, and fires no event. */
const onPage = (form) =>
  [...form.querySelectorAll(":is(:checked, [type=hidden]):enabled")].map(({ name, value }) => `${name}=${value}`);

describe("a row that posts nothing", () => {
  it("keeps its number with a blank, only while a later row posts", async () => {
    const { form, list } = await formWith(lines(["y", "", ""], { content: answer }));
    expect(onPage(form)).to.deep.equal(["Lines[0].Answer=y"]);
    list.addRow({}, { at: 0 });
    expect(onPage(form)).to.deep.equal(["Lines[0].Answer=", "Lines[1].Answer=y"]);
    list.rows[3].querySelector("[value=n]").click();
    list.rows[0].querySelector("[value=y]").click();
    expect(onPage(form)).to.deep.equal([
      "Lines[0].Answer=y",
      "Lines[1].Answer=y",
      "Lines[2].Answer=",
      "Lines[3].Answer=n",
    ]);
    list.duplicateRow(2);
    expect(list.value.map(({ Answer }) => Answer)).to.deep.equal(["y", "y", "", "", "n"]);
    list.removeRow(4);
    expect(onPage(form)).to.deep.equal(["Lines[0].Answer=y", "Lines[1].Answer=y"]);
  });

  it("is noticed when a script or a reset changes a choice without an event", async () => {
    const { form, list } = await formWith(lines(["", "n"], { content: answer }));
    list.querySelector("[value=y]").checked = true;
    expect(posted(form)).to.deep.equal(["Lines[0].Answer=y", "Lines[1].Answer=n"]);
    form.reset();
    expect(posted(form)).to.deep.equal(["Lines[0].Answer=", "Lines[1].Answer=n"]);
  });

  it("is noticed when its only field is disabled, or the whole row is", async () => {
    const row = (at) => `<fieldset data-bound-row>${input(`Lines[${at}].Sku`, at)}</fieldset>`;
    const { form, list } = await formWith(`<bound-list name="Lines">${row(0)}${row(1)}${row(2)}</bound-list>`);
    field(form, "Lines[2].Sku").disabled = true;
    list.moveRow(2, 0);
    list.rows[1].disabled = true;
    await microtask();
    expect(onPage(form)).to.deep.equal(["Lines[0].Sku=", "Lines[1].Sku="]);
    list.removeRow(1);
    expect(posted(form)).to.deep.equal(["Lines[0].Sku=", "Lines[1].Sku=1"]);
  });

  for (const [kind, content, blank] of [
    ["a bool's checkbox", (prefix) => box(`${prefix}.Gift`) + radios(`${prefix}.Size`), "Gift=false"],
    [
      "a multi-select of texts",
      (prefix) => `<select multiple name="${prefix}.Tags"><option>x<option>y</select>`,
      "Tags=",
    ],
    [
      "a multi-select of ids",
      (prefix) => `<select multiple name="${prefix}.Ids"><option>1<option>2</select>`,
      "Ids.Empty=",
    ],
    [
      "a select at its disabled prompt",
      (prefix) => `<select name="${prefix}.Unit"><option disabled selected>?<option>kg</select>`,
      "Unit=",
    ],
    ["an empty nested list", (prefix) => lines([], { name: `${prefix}.Parts` }), "Parts.Empty="],
  ]) {
    it(`with ${kind} posts ${blank}`, async () => {
      const { form } = await formWith(lines([1, 2], { content }) + hidden("Lines[1].Id", 2));
      expect(posted(form)).to.deep.equal([`Lines[0].${blank}`, "Lines[1].Id=2"]);
    });
  }

  it("is noticed when its nested list is emptied", async () => {
    const { form, list } = await formWith(
      lines([1, 2], { content: (prefix) => lines(["p"], { name: `${prefix}.Parts` }) }),
    );
    list.querySelector("bound-list").removeRow(0);
    expect(onPage(form)).to.deep.equal(["Lines[0].Parts.Empty="]);
    list.querySelector("bound-list").addRow({ Sku: "q" });
    expect(posted(form)).to.deep.equal(["Lines[0].Parts[0].Sku=q", "Lines[1].Parts[0].Sku=p"]);
  });

  it("borrows a name where it is a copy of a row of hidden fields", async () => {
    const content = (prefix, id) => hidden(`${prefix}.Id`, id) + hidden(`${prefix}.Sku`, `s${id}`);
    const { form, list } = await formWith(lines([1, 2], { content, template: false }));
    list.duplicateRow(0);
    expect(posted(form)).to.deep.equal([
      "Lines[0].Id=1",
      "Lines[0].Sku=s1",
      "Lines[1].Sku=",
      "Lines[2].Id=2",
      "Lines[2].Sku=s2",
    ]);
  });

  it("is skipped in a list of scalars", async () => {
    const content = (name, id) => `<input type="checkbox" name="${name}" value="${id}" ${id === 3 ? "checked" : ""}>`;
    const { form, list } = await formWith(lines([1, 2, 3], { content, name: "Ids" }));
    expect(onPage(form)).to.deep.equal(["Ids[0]=3"]);
    list.querySelector("[value='2']").click();
    expect(onPage(form)).to.deep.equal(["Ids[0]=2", "Ids[1]=3"]);
    list.querySelector("[value='1']").checked = true;
    expect(posted(form)).to.deep.equal(["Ids[0]=1", "Ids[1]=2", "Ids[2]=3"]);
  });

  it("gets one blank in a copy of the page", async () => {
    const { form, list } = await formWith(lines(["", "n"], { content: answer }));
    list.replaceWith(list.cloneNode(true));
    await microtask();
    expect(posted(form)).to.deep.equal(["Lines[0].Answer=", "Lines[1].Answer=n"]);
  });

  it("needs nothing in keyed mode", async () => {
    const { form } = await formWith(lines(["", "n"], { content: answer, attributes: 'index="keyed"' }));
    expect(posted(form)).to.deep.equal(["Lines.Index=0", "Lines[1].Answer=n", "Lines.Index=1"]);
  });
});

describe("an item that has no row", () => {
  const row = (key, value) => `<bound-row>${input(`Lines[${key}].Sku`, value)}</bound-row>`;
  const items = (form) =>
    posted(form)
      .toSorted()
      .join(" ")
      .replace(/Lines\[|\]\.Sku/g, "");

  it("keeps its place among the rows", async () => {
    const { form, list } = await formWith(
      `<bound-list name="Lines">${row(0, "a")}${hidden("Lines[1].Sku", "x")}${row(2, "c")}</bound-list>`,
    );
    expect(items(form)).to.equal("0=a 1=x 2=c");
    list.addRow({ Sku: "n" }, { at: 0 });
    expect(items(form)).to.equal("0=n 1=a 2=x 3=c");
    list.moveRow(2, 0);
    expect(items(form)).to.equal("0=c 1=n 2=x 3=a");
    list.value = structuredClone(list.value);
    expect(items(form)).to.equal("0=c 1=n 2=x 3=a");
    list.value = [];
    expect(items(form)).to.equal("0=x");
    form.reset();
    expect(
      posted(form)
        .map((pair) => pair.slice(0, 8))
        .toSorted(),
    ).to.deep.equal(["Lines[0]", "Lines[1]", "Lines[2]"]);
    expect(items(form)).to.equal("0=a 1=x 2=c");
  });

  it("may stand anywhere in the form, before or after all rows", async () => {
    const { form, list } = await formWith(
      `<bound-list name="Lines">${row(1, "b")}</bound-list>${hidden("Lines[0].Sku", "x")}${hidden("Lines[2].Sku", "y")}${hidden("Lines[3].Sku", "z")}`,
    );
    list.addRow({ Sku: "n" });
    expect(items(form)).to.equal("0=x 1=b 2=y 3=z 4=n");
    list.removeRow(0);
    expect(items(form)).to.equal("0=x 1=y 2=z 3=n");
  });

  it("keeps its key in a keyed list", async () => {
    const { form } = await formWith(
      lines(["a"], { attributes: 'index="keyed"' }) + hidden("Lines.Index", "x") + hidden("Lines[x].Sku", "x"),
    );
    expect(new FormData(form).getAll("Lines.Index")).to.deep.equal(["0", "x"]);
  });
});

describe("names that would collide", () => {
  const errors = watchConsole("error");
  const warnings = watchConsole("warn");
  const second = (attributes) =>
    lines(["b"], { attributes }).replaceAll("Lines[0]", "Lines[1]").replaceAll("Lines_0", "Lines_1");

  it("stop two sequential lists of one name, with an error that names keyed mode", async () => {
    const { form } = await formWith(lines(["a"]) + second());
    expect(posted(form)).to.deep.equal(["Lines[0].Sku=a", "Lines[1].Sku=b"]);
    expect(errors.length).to.equal(2);
    expect(errors[0]).to.contain('index="keyed"');
  });

  it("no longer stop a list once the other has gone", async () => {
    const { form, list } = await formWith(lines(["a"]) + second());
    list.nextElementSibling.remove();
    list.addRow({ Sku: "n" });
    expect(posted(form)).to.deep.equal(["Lines[0].Sku=a", "Lines[1].Sku=n"]);
  });

  it("do not arise in two keyed lists of one name", async () => {
    const { form, list } = await formWith(lines(["a"], { attributes: 'index="keyed"' }) + second('index="keyed"'));
    list.addRow({ Sku: "n" }, { key: "k" });
    list.refresh();
    expect(new FormData(form).getAll("Lines.Index")).to.deep.equal(["0", "k", "1"]);
    expect(errors).to.deep.equal([]);
  });

  it("are reported when other code pages through the rows", async () => {
    const { list } = await formWith(lines(["a", "b", "c", "d"]));
    const [a, b, c, d] = list.rows;
    for (const row of [c, d]) row.remove();
    await microtask();
    expect(errors).to.deep.equal([]);
    a.replaceWith(c);
    b.replaceWith(d);
    await microtask();
    expect(errors.join()).to.contain('index="keyed"');
  });

  for (const suffix of ["", ".Qty"]) {
    it(`are warned of where Stock[17]${suffix} looks like a dictionary`, async () => {
      const rows = [17, 42].map((key) => `<bound-row>${input(`Stock[${key}]${suffix}`, key)}</bound-row>`).join("");
      await formWith(`<bound-list name="Stock">${rows}</bound-list>`);
      expect(warnings.length).to.equal(1);
      expect(warnings[0]).to.match(/17, 42.*index="none"/);
    });
  }
});
