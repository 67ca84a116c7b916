import { expect } from "@open-wc/testing";
import {
  box,
  expectSoundIds,
  field,
  formWith,
  hidden,
  input,
  lines,
  microtask,
  posted,
  watchConsole,
} from "./support.js";

const rows = (...contents) => contents.map((content) => `<bound-row>${content}</bound-row>`).join("");
const listOf = (contents, attributes = "") =>
  `<bound-list name="Lines" ${attributes}>${rows(...contents)}</bound-list>`;
const radios = (name, chosen) =>
  ["S", "L"]
    .map((size) => `<input type="radio" name="${name}" value="${size}" ${size === chosen ? "checked" : ""}>`)
    .join("");

describe("served rows that would lose data", () => {
  const warnings = watchConsole("warn");

  it("lose their gaps, and start at 0", async () => {
    const { form } = await formWith(
      listOf([1, 4, 2].map((key) => input(`Lines[${key}].Sku`, key))) + hidden("Lines[4].Id", 4),
    );
    expect(posted(form)).to.deep.equal(["Lines[0].Sku=1", "Lines[1].Sku=4", "Lines[2].Sku=2", "Lines[1].Id=4"]);
    expect(warnings).to.deep.equal([]);
    expectSoundIds(form);
  });

  it("are told apart where they share a key", async () => {
    const { form } = await formWith(
      listOf(["S", "L"].map((size) => input("Lines[0].Sku", size) + radios("Lines[0].Size", size))),
    );
    expect(posted(form)).to.deep.equal(["Lines[0].Sku=S", "Lines[0].Size=S", "Lines[1].Sku=L", "Lines[1].Size=L"]);
    expectSoundIds(form);
  });

  it("get the prefix that a foreach left out, with one warning", async () => {
    const row = (
      size,
    ) => `${input("Qty", 1)}${hidden("__Invariant", "Qty")}${radios("Size", size)}${box("Gift", size === "L")}
      <span data-valmsg-for="Qty" id="Qty-error"></span><p id="help"></p><details name="group"></details>`;
    const twins = hidden("Gift", false).repeat(3);
    const { form, list } = await formWith(box("Gift") + listOf([row("S"), row("L")]) + twins);
    expect(posted(form)).to.deep.equal([
      ...["Lines[0].Qty=1", "__Invariant=Lines[0].Qty", "Lines[0].Size=S", "Lines[0].Gift=false"],
      ...["Lines[1].Qty=1", "__Invariant=Lines[1].Qty", "Lines[1].Size=L", "Lines[1].Gift=true", "Lines[1].Gift=false"],
      "Gift=false",
    ]);
    expect(list.rows[1].querySelector("span").outerHTML).to.equal(
      '<span data-valmsg-for="Lines[1].Qty" id="Lines_1__Qty-error"></span>',
    );
    expect(list.rows[1].querySelector("details").getAttribute("name")).to.equal("group");
    expect(warnings.length).to.equal(1);
    expect(warnings[0]).to.match(/name="Lines".*failed post/);
    expectSoundIds(form);
  });

  it("keep the names that belong to no row", async () => {
    const row = `${input("Sku")}${hidden("__RequestVerificationToken", "t")}${hidden("Lines", "x")}<input name="Main" data-bound-index>`;
    const { form } = await formWith(listOf([row]));
    expect(posted(form)).to.deep.equal(["Lines[0].Sku=", "__RequestVerificationToken=t", "Lines=x", "Main=0"]);
  });

  it("take their key from an index field", async () => {
    const { form } = await formWith(listOf([hidden("Lines.Index", "k") + input("Sku", "a")]));
    expect(posted(form)).to.deep.equal(["Lines.Index=k", "Lines[k].Sku=a"]);
  });

  it("lose the loop variable", async () => {
    const { form, list } = await formWith(listOf([input("line.Sku", "a"), input("line.Sku", "b")], 'item="line"'));
    list.addRow({ Sku: "c" });
    expect(posted(form)).to.deep.equal(["Lines[0].Sku=a", "Lines[1].Sku=b", "Lines[2].Sku=c"]);
    expect(field(form, "Lines[1].Sku").id).to.equal("Lines_1__Sku");
    expectSoundIds(form);
  });

  it("get the hidden id that stands beside each", async () => {
    const row = (id) => hidden("Id", id) + rows(input("Sku", id));
    const { form } = await formWith(`<bound-list name="Lines">${hidden("OrderId", 9)}${row(1)}${row(2)}</bound-list>`);
    expect(posted(form)).to.deep.equal([
      "OrderId=9",
      "Lines[0].Sku=1",
      "Lines[0].Id=1",
      "Lines[1].Sku=2",
      "Lines[1].Id=2",
    ]);
  });

  it("are mended at every level", async () => {
    const order = (value) => `${input("Name", value)}${listOf([input("Name", 1), input("Lines[1].Name", 2)])}`;
    const { form } = await formWith(`<bound-list name="Orders">${rows(order("a"), order("b"))}</bound-list>`);
    expect(posted(form).slice(3)).to.deep.equal([
      "Orders[1].Name=b",
      "Orders[1].Lines[0].Name=1",
      "Orders[1].Lines[1].Name=2",
    ]);
    expectSoundIds(form);
  });

  it("get the rules that the server wrote on the first row alone", async () => {
    const { list } = await formWith(
      listOf([input("Sku", "", 'data-val="true" data-val-required="Needed"'), input("Sku")]),
    );
    expect({ ...list.rows[1].querySelector("input").dataset }).to.deep.equal({ val: "true", valRequired: "Needed" });
  });
});

describe("<bound-object>", () => {
  const address = (size, rules = "") => input("Street", size, rules) + radios("Size", size) + box("Flat");

  it("binds one partial to two objects", async () => {
    const { form } = await formWith(`<bound-object name="Billing">${address("S", 'data-val="true"')}</bound-object>
      <bound-object name="Shipping">${address("L")}</bound-object>${hidden("Flat", false).repeat(2)}`);
    expect(posted(form)).to.deep.equal([
      ...["Billing.Street=S", "Billing.Size=S", "Billing.Flat=false"],
      ...["Shipping.Street=L", "Shipping.Size=L", "Shipping.Flat=false"],
    ]);
    expect(field(form, "Shipping.Street").dataset.val).to.equal("true");
    expectSoundIds(form);
  });

  it("nests in lists and holds them", async () => {
    const content = (prefix) =>
      `${input(`${prefix}.No`)}<bound-object name="Home">${input("City", "c")}${lines(["a"])}</bound-object>`;
    const { form, list } = await formWith(lines([1], { name: "People", content }));
    list.addRow({ No: "n", Home: { City: "d", Lines: [{ Sku: "b" }] } });
    list.removeRow(0);
    expect(posted(form)).to.deep.equal(["People[0].No=n", "People[0].Home.City=d", "People[0].Home.Lines[0].Sku=b"]);
    expectSoundIds(form);
  });

  it("prefixes a field that comes later, or is named like the object, and none twice", async () => {
    const { form } = await formWith(
      `<bound-object name="Address">${input("Address", "a")}${input("Address.Zip", "z")}</bound-object>`,
    );
    form.firstElementChild.insertAdjacentHTML("beforeend", input("City", "c"));
    await microtask();
    expect(posted(form)).to.deep.equal(["Address.Address=a", "Address.Zip=z", "Address.City=c"]);
  });
});
