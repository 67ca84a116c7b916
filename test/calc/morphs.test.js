import "../grid/fixture.js";
import { expect } from "@open-wc/testing";
import { Idiomorph } from "idiomorph";
import { calc, formWith, settled } from "./fixture.js";

const order = (qty) => `
  <bound-grid><button type="button" data-bound-action="undo">Undo</button><bound-list name="Lines">
    <bound-row>
      <input name="Lines[0].Qty" type="number" value="${qty}">
      <input name="Lines[0].Twice" type="hidden" data-bound-calc="Qty * 2">
    </bound-row>
  </bound-list></bound-grid>
  ${calc("sum(Lines, Twice)")}`;

describe("a form that is rendered again in place", () => {
  it("gets its results back, and its grid forgets the earlier edits", async () => {
    const { form, enter, results } = await formWith(order(1));
    await enter("Lines[0].Qty", "5");
    Idiomorph.morph(form, order(3), { morphStyle: "innerHTML" });
    await settled();
    expect(results()).to.eql(["6", "6"]);
    expect([form.querySelector("button").disabled, form.querySelector("bound-grid").undo()]).to.eql([true, false]);
  });

  it("is not what a result in a hidden field is taken for", async () => {
    const { form, enter, results } = await formWith(order(1));
    await enter("Lines[0].Qty", "5");
    expect(form.querySelector("bound-grid").undo()).to.be.true;
    await settled();
    expect(results()).to.eql(["2", "2"]);
  });
});
