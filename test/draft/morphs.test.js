import { expect } from "@open-wc/testing";
import { Idiomorph } from "idiomorph";
import { field, hidden, input, load, posted, records, set } from "./support.js";

const OFFER = '<bound-draft key="order" hidden></bound-draft>';
const forms = {
  "with a list": (id) => records([`${id} sku${id} 1`]),
  "without a list": (id) => hidden("Id", id) + input("Lines[0].Qty", 1),
};

async function morph(form, markup) {
  Idiomorph.morph(form, OFFER + markup, { morphStyle: "innerHTML" });
  await new Promise((resolve) => setTimeout(resolve));
}

for (const [kind, render] of Object.entries(forms)) {
  describe(`a morph of a form ${kind}`, () => {
    it("to another record is no edit, and the draft waits for its own", async () => {
      const { draft, form } = await load(render(1));
      set("Lines[0].Qty", "9");
      expect(draft.dirty).to.equal(true);
      const left = posted(form);
      await morph(form, render(2));
      expect([draft.isConnected, draft.dirty, field("Lines[0].Qty").value]).to.deep.equal([true, false, "1"]);
      await morph(form, render(1));
      await draft.restore();
      expect(posted(form)).to.deep.equal(left);
    });

    it("that wipes the edits offers them", async () => {
      const { draft, form } = await load(render(1));
      set("Lines[0].Qty", "9");
      expect(draft.dirty).to.equal(true);
      await morph(form, render(1));
      expect([draft.hidden, draft.dirty]).to.deep.equal([false, false]);
    });
  });
}

it("a form that a script fills with another record starts again under its new key", async () => {
  const { draft } = await load(hidden("Id", 1) + input("Title", "one"));
  field("Id").value = "2";
  field("Title").value = "two";
  draft.setAttribute("key", "order 2");
  expect(await draft.restore()).to.equal(null);
  expect([draft.dirty, sessionStorage.length]).to.deep.equal([false, 0]);
});
