import assert from "node:assert/strict";
import { it } from "node:test";
import { click, decoded, messages, postWithToken, submitUnchecked, type } from "./support.js";

const outline = ({ Name, Children }) => (Children.length ? `${Name}(${Children.map(outline).join(" ")})` : Name);
const values = ({ page }, selector) => page.$$eval(selector, (fields) => fields.map((field) => field.value));

export function checkLists(site) {
  it("go into a table, start from asp-blank, and keep the author's attributes", async () => {
    const form = await site.open("/Forms/Table");
    await form.press([], "Add");
    await type(form, "Lines[2].Sku", "CAP");
    const list = await form.page.$eval("bound-list", (element) => ({
      attributes: ["min", "max", "delete-field", "ids", "data-bound-culture"].map((name) => element.getAttribute(name)),
      rows: element.querySelectorAll("tbody > tr [data-val-required][name$=Sku]").length,
    }));
    assert.deepEqual(list, { attributes: ["1", "3", "Deleted", "stable", "en-US"], rows: 3 });
    assert.deepEqual(
      (await form.save()).Lines.map(({ Sku, Qty }) => `${Sku} ${Qty}`),
      ["PEN 2", "INK 1", "CAP 12"],
    );
  });

  it("keep a row deleted after a failed post, though its partial does not draw the flag", async () => {
    const form = await site.open("/Forms/Table");
    await form.press([0], "Remove");
    await type(form, "Lines[1].Sku", "");
    await submitUnchecked(form);
    await type(form, "Lines[1].Sku", "INK");
    assert.deepEqual(
      (await form.save()).Lines.map(({ Id, Deleted }) => [Id, Deleted]),
      [
        [7, true],
        [8, false],
      ],
    );
  });

  it("get a heading for a field whose name is not ASCII", async () => {
    const { page } = await site.open("/Forms/Rack");
    assert.equal(await page.$eval("thead th", (heading) => heading.textContent.trim()), "Größe");
  });

  it("make a tree from a partial that holds itself, with rules at every depth", async () => {
    const form = await site.open("/Forms/OwnTree");
    await form.press([], "Add row");
    await form.fill([1], { Name: "a" });
    await form.press([1], "Add row");
    await form.fill([1, 0], { Name: "b" });
    await form.press([1, 0], "Add row");
    await form.press([0, 0], "Add row");
    await form.expectRefusal(["0.0.0: The Name field is required.", "1.0.0: The Name field is required."]);
    await form.fill([0, 0, 0], { Name: "c" });
    await form.fill([1, 0, 0], { Name: "d" });
    assert.equal(outline(await form.save()), "root(docs(old(c)) a(b(d)))");
  });

  it("find views in an area and a custom location, and redraw nested keys after a failed post", async () => {
    const form = await site.open("/Travel/Routes");
    await form.press([1], "Add row");
    await form.press([1, 0], "Lunch");
    await form.fill([0], { Hours: 77 });
    await form.press([1], "Up");
    const keys = await values(form, "[name$='.Index']");
    await form.submit();

    assert.deepEqual(await values(form, "[name$='.Index']"), keys);
    await form.expectMessages(["0.0: The Town field is required.", "1: The field Hours must be between 1 and 9."]);
    await form.fill([0, 0], { "Stop at": "Hull" });
    await form.fill([1], { Hours: 7 });
    await type(form, "Start.City", "York");
    assert.deepEqual(await form.save(), {
      Start: { City: "York", Floor: 3 },
      Legs: [
        { Hours: 1, Halts: [{ Town: "Hull", Lunch: true }] },
        { Hours: 7, Halts: [{ Town: "Ely", Lunch: false }] },
      ],
    });
  });

  it("replace a posted key that is not plain, and keep that row's values and messages", async () => {
    const key = '"><img src=x>';
    const response = await postWithToken(site.url("/Travel/Routes"), [
      ["Legs.Index", key],
      [`Legs[${key}].Hours`, "many"],
      [`Legs[${key}].Halts.Index`, "h1"],
      [`Legs[${key}].Halts[h1].Town`, ""],
      ["Legs.Index", "r0"],
      ["Legs[r0].Hours", "2"],
    ]);
    const html = decoded(await response.text());
    assert.doesNotMatch(html, /<img/);
    assert.match(html, /name="Legs\[r1\]\.Hours" value="many"/);
    assert.match(html, /for="Legs\[r1\]\.Halts\[h1\]\.Town"[^>]*>The Town field is required/);
    assert.match(html, /name="Legs\[r0\]\.Hours" value="2"/);
  });

  it("edit a model that is itself a list of numbers, and keep the rows after one that is no number", async () => {
    const form = await site.open("/Forms/Numbers");
    await form.press([], "Add row");
    await type(form, "[1]", "");
    await type(form, "[2]", "6");
    await submitUnchecked(form);
    assert.deepEqual(Object.keys(await messages(form)), ["[1]"]);
    await type(form, "[1]", "7");
    await click(form, "Move up row 3 of Rows");
    assert.deepEqual(await form.save(), [4, 6, 7]);
  });

  it("make a tree from the model alone, and end where it leads back to itself", async () => {
    const form = await site.open("/Forms/Tree");
    await form.press([0, 0], "Add row");
    await form.fill([0, 0, 0], { Name: "a" });
    await form.press([0, 0, 0], "Add row");
    await form.expectRefusal(["0.0.0.0: The Name field is required."]);
    await form.fill([0, 0, 0, 0], { Name: "b" });
    await form.expectAccessible();
    assert.equal(outline(await form.save()), "root(docs(old(a(b))))");
  });
}
