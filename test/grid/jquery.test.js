import { expect, waitUntil } from "@open-wc/testing";
import { gridFixture } from "./fixture.js";

function loadScript(path) {
  const script = Object.assign(document.createElement("script"), { src: `/node_modules/${path}` });
  document.head.append(script);
  return new Promise((resolve, reject) => Object.assign(script, { onload: resolve, onerror: reject }));
}

describe("on a page with jQuery", () => {
  before(async () => {
    await loadScript("jquery/dist/jquery.js");
    await loadScript("jquery-validation/dist/jquery.validate.js");
  });

  it("a paste clears the validator's message on a cell that it corrects", async () => {
    const { form, cell, paste } = await gridFixture({ rows: [{}, {}] });
    cell(1, "Qty").required = true;
    jQuery(form).validate().form();
    expect(cell(1, "Qty").className).to.equal("error");
    paste(0, "Sku", "a\t1\nb\t2");
    expect(cell(1, "Qty").className).to.equal("valid");
  });

  it("a refused cell holds a submit that jQuery triggers, and stays marked when the validator passes it", async () => {
    const { form, cell, paste } = await gridFixture();
    let posts = 0;
    const validator = jQuery(form).validate({ submitHandler: () => void posts++ });
    paste(0, "Sku", "a\tmany");
    jQuery(form).submit();
    validator.element(cell(0, "Qty"));
    await waitUntil(() => cell(0, "Qty").ariaInvalid === "true");
    expect(posts).to.equal(0);
    paste(0, "Sku", "a\t1");
    jQuery(form).submit();
    expect(posts).to.equal(1);
  });

  it("a change that jQuery triggers, as Select2 does, can be undone", async () => {
    const { grid, cell, column } = await gridFixture({ columns: ["Unit"] });
    cell(0, "Unit").focus();
    jQuery(cell(0, "Unit")).val("1").trigger("change");
    expect([grid.undo(), column("Unit")]).to.eql([true, ["0"]]);
  });

  it("a pasted value that breaks a rule gets its message, and an empty cell does not yet", async () => {
    const { form, paste } = await gridFixture({ columns: ["Sku", "Qty", "Secret"], blank: { Secret: "x" } });
    const rules = { "Lines[1].Sku": "required", "Lines[1].Secret": "digits", "Lines[2].Qty": { max: 9 } };
    jQuery(form).validate({ rules });
    paste(0, "Sku", "a\t1\n\t2\nc\t500");
    await waitUntil(() => form.querySelector("input.error"));
    expect([...form.querySelectorAll("input.error")].map(({ name }) => name)).to.eql(["Lines[2].Qty"]);
  });
});
