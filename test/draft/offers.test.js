import { expect } from "@open-wc/testing";
import { field, hidden, input, lines, load, posted, records, rowsOf, set, stored } from "./support.js";

const title = (value = "") => input("Title", value) + input("Note");
const ERROR = '<span class="field-validation-error">Too short.</span>';

describe("the offer", () => {
  it("goes for good when it is discarded, and submits nothing", async () => {
    await load(title());
    set("Title", "mine");
    const { draft, form } = await load(title());
    form.addEventListener("submit", () => expect.fail("The form was submitted."));
    const button = draft.querySelector("[data-bound-action=discard-draft]");
    button.removeAttribute("type");
    button.focus();
    button.click();
    expect([draft.hidden, stored(), document.activeElement.name]).to.deep.equal([true, "", "Title"]);
    expect(await draft.restore()).to.equal(null);
  });

  it("outlasts loads on which it is ignored, and comes after a newer draft", async () => {
    await load(title());
    set("Title", "older");
    await load(title());
    await load(title());
    set("Note", "newer");
    const { draft, form } = await load(title());
    await draft.restore();
    expect([posted(form), draft.hidden]).to.deep.equal([["Title=", "Note=newer"], false]);
    await draft.restore();
    expect([posted(form), draft.hidden]).to.deep.equal([["Title=older", "Note=newer"], true]);
    expect(Object.keys(sessionStorage)).to.have.length(1);
  });

  it("is not made under another key", async () => {
    const { draft } = await load(title());
    set("Title", "mine");
    expect(draft.dirty).to.equal(true);
    const other = await load(title());
    other.draft.setAttribute("key", "other order");
    expect(await other.draft.restore()).to.equal(null);
  });

  it("is not made where the server has the same values, with ids for the new rows", async () => {
    const { list } = await load(records(["1 a 1", "2 b 1"]));
    set("Lines[0].Qty", "5");
    list.removeRow(1);
    list.addRow({ Sku: "c", Qty: 1 });
    const { draft } = await load(records(["1 a 5", "3 c 1"]));
    expect([draft.hidden, draft.dirty, stored()]).to.deep.equal([true, false, ""]);
  });

  it("is not made where the server has the same rows, and they have no ids", async () => {
    const { list } = await load(lines(["a", "b"]));
    set("Lines[1].Sku", "B");
    list.moveRow(1, 0);
    expect((await load(lines(["B", "a"]))).draft.hidden).to.equal(true);
  });

  it("is made for a copy of a row that the server has", async () => {
    (await load(title() + lines(["a"]))).list.duplicateRow(0);
    const { draft, list } = await load(title("changed") + lines(["a"]));
    await draft.restore();
    expect(rowsOf(list)).to.deep.equal(["a", "a"]);
  });

  it("is withdrawn by markSaved(), also before the page is ready", async () => {
    await load(title());
    set("Title", "mine");
    const loading = load(title());
    document.querySelector("bound-draft").markSaved();
    expect([(await loading).draft.hidden, stored()]).to.deep.equal([true, ""]);
  });
});

describe("a page that shows the edits with errors", () => {
  const saved = hidden("Nonce2", "first") + records(["1 a 1", "2 b 1"]);
  const answer = hidden("Nonce2", "second") + ERROR + records(["2 b x", "0 new 1"]);

  async function failToPost() {
    const { list } = await load(saved);
    list.removeRow(0);
    set("Lines[0].Qty", "x");
    list.addRow({ Sku: "new", Qty: 1 });
    return load(answer);
  }

  it("is dirty against the first baseline, with no offer", async () => {
    const { draft, list } = await failToPost();
    expect([draft.hidden, draft.dirty]).to.deep.equal([true, true]);
    expect(field("Lines[0].Qty").hasAttribute("data-bound-changed")).to.equal(true);
    expect(field("Lines[0].Sku").hasAttribute("data-bound-changed")).to.equal(false);
    list.value = [
      { Id: 1, Sku: "a", Qty: 1 },
      { Id: 2, Sku: "b", Qty: 1 },
    ];
    expect(draft.dirty).to.equal(false);
  });

  it("adds its own edits to the draft for the first form", async () => {
    await failToPost();
    set("Lines[1].Qty", "4");
    const { draft, list } = await load(saved);
    expect((await draft.restore()).skipped).to.deep.equal([]);
    expect(rowsOf(list)).to.deep.equal(["2 b x", "new 4"]);
  });

  it("offers those edits when it is shown again", async () => {
    await failToPost();
    set("Lines[0].Qty", "1");
    set("Lines[1].Qty", "4");
    const { draft, list } = await load(answer);
    await draft.restore();
    expect(rowsOf(list)).to.deep.equal(["2 b 1", "0 new 4"]);
    expect(draft.dirty).to.equal(true);
  });

  it("takes a hidden field that the server renewed in a row for no edit", async () => {
    const page = (edition, sku) =>
      lines([sku], {
        content: (prefix, value) => hidden(`${prefix}.Edition`, edition) + input(`${prefix}.Sku`, value),
      });
    await load(page(1, "a"));
    set("Lines[0].Sku", "mine");
    await load(ERROR + page(2, "mine"));
    const { draft, list } = await load(page(1, "a"));
    await draft.restore();
    expect(rowsOf(list)).to.deep.equal(["1 mine"]);
  });

  for (const [message, isError] of [
    ['<div class="alert alert-danger">Could not save.</div>', true],
    [`<details>${ERROR}</details>`, true],
    ['<p class="field-validation-error" hidden>The shares must add up.</p>', false],
    ['<p class="validation-message"></p>', false],
    ['<dialog><div class="alert alert-danger">Delete this order?</div></dialog>', false],
  ]) {
    it(`is ${isError ? "one" : "not one"} with ${message}`, async () => {
      await load(title());
      set("Title", "mine");
      expect((await load(message + title("mine"))).draft.dirty).to.equal(isError);
    });
  }

  it("does not take the place of a draft whose edits it lacks", async () => {
    await load(title("first"));
    set("Note", "mine");
    const { draft, form } = await load(ERROR + title("another user's"));
    expect(draft.dirty).to.equal(false);
    await draft.restore();
    expect(posted(form)).to.deep.equal(["Title=another user's", "Note=mine"]);
  });
});
