import { expect } from "@open-wc/testing";
import { field, formWith, hidden, input, lines, microtask, trySubmit, watchConsole } from "./support.js";

const { showErrors } = BoundList;
const span = (name) =>
  `<span class="field-validation-valid" data-valmsg-for="${name}" data-valmsg-replace="true"></span>`;
const content = (prefix, value) => input(`${prefix}.Sku`, value) + span(`${prefix}.Sku`);
const summary =
  '<div class="validation-summary-valid" data-valmsg-summary="true"><ul><li style="display:none"></li></ul></div>';
const texts = (root, selector) => [...root.querySelectorAll(selector)].map(({ textContent }) => textContent);
const inSummary = (form) => texts(form, ".validation-summary-errors li").filter(Boolean);

function noSkuTwice({ value, addError }) {
  value.forEach(({ Sku }, at) => {
    if (value.findIndex((other) => other.Sku === Sku) < at) addError(`[${at}].Sku`, `<b>${Sku}</b> twice`);
  });
}

function type(target, value) {
  target.value = value;
  target.dispatchEvent(new Event("input", { bubbles: true }));
}

describe("bound-validate", () => {
  for (const attributes of ["", 'index="keyed"', 'delete-field="Gone"']) {
    it(`blocks the submit, shows its errors, and clears them when mended (${attributes || "sequential"})`, async () => {
      const { form, list } = await formWith(summary + lines(["x", "a", "a"], { content, attributes }));
      list.addEventListener("bound-validate", noSkuTwice);
      list.removeRow(0);
      const second = list.rows[1].querySelector("input");
      expect(trySubmit(form)).to.equal(false);
      expect(texts(list.rows[1], ".field-validation-error")).to.deep.equal(["<b>a</b> twice"]);
      expect([inSummary(form), second.ariaInvalid, document.activeElement]).to.deep.equal([
        ["<b>a</b> twice"],
        "true",
        second,
      ]);

      type(list.rows[0].querySelector("input"), "b");
      expect([texts(form, ".field-validation-error"), inSummary(form), second.ariaInvalid]).to.deep.equal([
        [],
        [],
        null,
      ]);
      expect(trySubmit(form)).to.equal(true);
    });
  }

  it("shows an error of the whole list, and drops it when a row goes", async () => {
    const { form, list } = await formWith(span("Lines") + lines(["a", "b"], { content }));
    list.addEventListener("bound-validate", ({ value, addError }) => value.length > 1 && addError("", "One only"));
    expect(list.reportValidity()).to.equal(false);
    expect(texts(form, ".field-validation-error")).to.deep.equal(["One only"]);
    list.removeRow(0);
    expect(texts(form, ".field-validation-error")).to.deep.equal([]);
  });

  it("falls back on the browser's own message", async () => {
    const { form, list } = await formWith(lines(["a", "a"]));
    list.addEventListener("bound-validate", noSkuTwice);
    expect(trySubmit(form)).to.equal(false);
    expect(field(form, "Lines[1].Sku").validationMessage).to.equal("<b>a</b> twice");
    type(field(form, "Lines[0].Sku"), "b");
    expect(trySubmit(form)).to.equal(true);
  });

  it("shows its own message where the list is empty, and there is no span or summary", async () => {
    const { form, list } = await formWith(lines([]));
    list.addEventListener("bound-validate", ({ value, addError }) => value.length || addError("", "<b>Add</b> a line"));
    expect([trySubmit(form), trySubmit(form)]).to.deep.equal([false, false]);
    expect(texts(list, ".field-validation-error")).to.deep.equal(["<b>Add</b> a line"]);
    expect(list.querySelector(".field-validation-error").checkVisibility()).to.equal(true);
    list.addRow();
    expect([list.querySelector("span"), trySubmit(form)]).to.deep.equal([null, true]);
  });

  it("is skipped by formnovalidate", async () => {
    const { form, list } = await formWith(
      `${lines(["a", "a"], { content })}<button formnovalidate id="draft"></button>`,
    );
    list.addEventListener("bound-validate", noSkuTwice);
    expect(trySubmit(form, form.querySelector("#draft"))).to.equal(true);
  });
});

describe("showErrors", () => {
  const warnings = watchConsole("warn");

  it("puts messages beside their fields as text, and the rest in the summary", async () => {
    const { form, list } = await formWith(summary + lines(["a", "b"], { content }));
    showErrors(form, {
      title: "Invalid",
      status: 400,
      errors: { "lines[1].sku": ["<i>Unknown</i>"], Other: ["Closed"] },
    });
    expect(texts(list, "span")).to.deep.equal(["", "<i>Unknown</i>"]);
    expect(inSummary(form)).to.deep.equal(["<i>Unknown</i>", "Closed"]);
    expect(trySubmit(form)).to.equal(true);
  });

  for (const [shape, body] of Object.entries({
    "Web API 2": { Message: "The request is invalid.", ModelState: { "order.Lines[1].Sku": ["Unknown"] } },
    "Web API 2 in camel case": { message: "The request is invalid.", modelState: { "lines[1].sku": ["Unknown"] } },
    "a JSON path": { errors: { "$.lines[1].sku": ["Unknown"] } },
    "serialized ModelState": {
      "Lines[1].Sku": { Errors: [{ ErrorMessage: "Unknown" }] },
      "Lines[0].Sku": { Errors: [] },
    },
  })) {
    it(`reads ${shape}`, async () => {
      const { form, list } = await formWith(summary + lines(["a", "b"], { content }));
      expect(showErrors(form, body)).to.deep.equal([]);
      expect([texts(list, "span"), inSummary(form)]).to.deep.equal([["", "Unknown"], ["Unknown"]]);
    });
  }

  it("writes to every summary of the form", async () => {
    const { form } = await formWith(summary + lines(["a"], { content }) + summary);
    showErrors(form, { status: 500, title: "Failed", detail: "Try later" });
    expect(inSummary(form)).to.deep.equal(["Try later", "Try later"]);
  });

  it("finds keyed rows by key or position, counting deleted rows", async () => {
    const { form, list } = await formWith(lines(["a"], { content, attributes: 'index="keyed" delete-field="Gone"' }));
    list.removeRow(0);
    list.addRow();
    list.addRow({}, { key: "Two" });
    showErrors(form, { "Lines[1].Sku": ["By position"], "Lines[Two].Sku": "By key" });
    expect(texts(list, "span")).to.deep.equal(["", "By position", "By key"]);
  });

  it("lets messages follow their rows, and go with an edit, their row or the next call", async () => {
    const { form, list } = await formWith(summary + lines(["a", "b", "c", "d"], { content }));
    showErrors(form, Object.fromEntries([0, 1, 2].map((at) => [`Lines[${at}].Sku`, [`Bad ${at}`]])));
    list.removeRow(0);
    type(field(form, "Lines[0].Sku"), "mended");
    await microtask();
    expect([texts(list, "span"), inSummary(form)]).to.deep.equal([["", "Bad 2", ""], ["Bad 2"]]);
    showErrors(form, {});
    expect([texts(list, "span"), inSummary(form)]).to.deep.equal([["", "", ""], []]);
  });

  it("brings a deleted row with an error into sight", async () => {
    const { form, list } = await formWith(lines(["a"], { content, attributes: 'delete-field="Gone"' }));
    list.removeRow(0);
    showErrors(form, { "Lines[0].Sku": ["In use"] });
    expect(list.querySelector("span").checkVisibility()).to.equal(true);
  });

  it("reports what it could not show, and refuses what is no object", async () => {
    const { form } = await formWith(lines(["a"]));
    expect(showErrors(form, { Other: ["Closed"] })).to.deep.equal(["Closed"]);
    expect(warnings.join()).to.contain("Closed");
    expect(() => showErrors(form, "oops")).to.throw(TypeError);
  });
});

describe("messages that the server rendered", () => {
  it("follow their rows, leave the summary with them, and are not copied", async () => {
    const failed = (
      prefix,
      value,
    ) => `${hidden(`${prefix}.Id`, 1)}${input(`${prefix}.Sku`, value, 'class="input-validation-error"')}
      <span class="field-validation-error" data-valmsg-for="${prefix}.Sku">Bad ${value}</span>`;
    const { form, list } =
      await formWith(`<div class="validation-summary-errors" data-valmsg-summary="true"><ul><li>Bad a<li>Bad b</ul></div>
      ${lines(["a", "b"], { content: failed, template: false })}`);
    list.removeRow(0);
    list.duplicateRow(0);
    expect([texts(form, "[data-valmsg-for='Lines[0].Sku']"), inSummary(form)]).to.deep.equal([["Bad b"], ["Bad b"]]);
    expect([texts(list.rows[1], "span"), list.rows[1].querySelector("[class$=error]")]).to.deep.equal([[""], null]);
  });
});
