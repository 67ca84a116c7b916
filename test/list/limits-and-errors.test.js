import { expect } from "@open-wc/testing";
import { button, buttons, formWith, input, lines, posted, skus, watchConsole } from "./support.js";

describe("an error", () => {
  const errors = watchConsole("error");

  for (const [attributes, quoted] of [
    ['index="keyd"', 'index="keyd"'],
    ['min="-1"', 'min="-1"'],
    ['min="two"', 'min="two"'],
    ['min="3" max="2"', 'min="3" and max="2"'],
    ['template="gone"', 'template="gone"'],
  ]) {
    it(`quotes the wrong value in ${attributes}`, async () => {
      await formWith(lines(["a"], { attributes }));
      expect(errors.join()).to.contain(quoted);
    });
  }

  it("quotes a wrong argument, and has the class for its kind", async () => {
    const { form, list } = await formWith(lines(["a"], { attributes: 'index="keyed" max="2"' }));
    expect(() => list.removeRow(7)).to.throw(RangeError, "no row 7");
    expect(() => list.moveRow(0, 1.5)).to.throw(RangeError, "no position 1.5");
    expect(() => list.addRow({}, { key: "a]b" })).to.throw(TypeError, '"a]b"');
    expect(() => Object.assign(list, { value: "text" })).to.throw(TypeError, '"text"');
    expect(() => Object.assign(list, { value: [{}, {}, {}] })).to.throw(RangeError, "3 rows, but its max is 2");
    expect(() => BoundList.showErrors(list, {})).to.throw(TypeError, "<form>");
    expect(() => BoundList.showErrors(form, null)).to.throw(TypeError, '"null"');
    expect(() => BoundList.connectValidation("service")).to.throw(TypeError, '"service"');
  });

  it("names the actions that exist, and leaves those of the grid and the draft alone", async () => {
    const content = (prefix) => input(`${prefix}.Sku`) + buttons("remov", "undo", "restore-draft");
    const { list } = await formWith(lines(["a"], { content, attributes: 'max="1"' }));
    expect([button(list, "undo").disabled, button(list, "restore-draft").disabled]).to.deep.equal([false, false]);
    list.max = 2;
    for (const action of ["undo", "restore-draft", "remov"]) button(list, action).click();
    expect(errors.length).to.equal(1);
    expect(errors[0]).to.match(/"remov".*remove/);
  });
});

describe("the bounds", () => {
  it("hold when a listener uses up the room", async () => {
    const { list } = await formWith(lines(["a", "b"], { attributes: 'min="1" max="3"' }));
    list.addEventListener("bound-before-add", () => list.addRow({ Sku: "c" }), { once: true });
    expect(list.addRow({ Sku: "d" })).to.equal(null);
    list.removeRow(2);
    list.addEventListener("bound-before-remove", () => list.removeRow(1), { once: true });
    expect(list.removeRow(0)).to.equal(false);
    expect(skus(list)).to.deep.equal(["a"]);
  });

  it("hold when a listener removes the row in question", async () => {
    const { form, list } = await formWith(lines(["a", "b", "c"]));
    list.addEventListener("bound-before-move", ({ row }) => list.removeRow(row), { once: true });
    expect(list.moveRow(0, 2)).to.equal(false);
    expect(posted(form)).to.deep.equal(["Lines[0].Sku=b", "Lines[1].Sku=c"]);
  });

  it("disable a link as they do a button", async () => {
    const content = (prefix) =>
      `${input(`${prefix}.Sku`)}<a href="#" data-bound-action="remove" data-bound-confirm="Sure?">x</a>`;
    const { list } = await formWith(lines(["a"], { content, attributes: 'min="1"' }));
    const { confirm } = window;
    let questions = 0;
    window.confirm = () => ++questions;
    button(list, "remove").click();
    window.confirm = confirm;
    expect([questions, list.rows.length]).to.deep.equal([0, 1]);
  });
});

describe("texts for screen readers", () => {
  it("have every {row} filled in", async () => {
    const content = () =>
      '<button type="button" data-bound-action="remove" data-bound-label="{row}: Zeile {row}">×</button>';
    const { list } = await formWith(
      lines([1, 2], { content }),
      'data-bound-say-removed="{row}, {row}, {count}, {count}"',
    );
    expect(list.rows[1].firstChild.ariaLabel).to.equal("2: Zeile 2");
    button(list, "remove", 1).click();
    expect(document.querySelector("body > [role=status]").textContent).to.equal("2, 2, 1, 1");
  });

  for (const dialog of ['role="dialog"', 'class="modal"', 'aria-modal="true"']) {
    it(`are spoken inside an element with ${dialog}`, async () => {
      const { form, list } = await formWith(`<div ${dialog}>${lines(["a"])}</div>`);
      button(list, "add").click();
      const region = form.querySelector("[role=status]");
      expect([region.textContent, region.ariaLive]).to.deep.equal(["Row 2 added.", "polite"]);
    });
  }
});

describe("a reset button", () => {
  it("is not a field", async () => {
    const content = (prefix, value) =>
      `${input(`${prefix}.Sku`, value)}<input type="reset" name="${prefix}.Undo" value="Undo">`;
    const { list } = await formWith(lines(["a"], { content, template: false }));
    const added = list.addRow();
    expect(list.value).to.deep.equal([{ Sku: "a" }, { Sku: "" }]);
    expect(added.querySelector("[type=reset]").value).to.equal("Undo");
  });
});

describe("the index property", () => {
  it("tells the mode in use", async () => {
    const { form } = await formWith(
      lines(["a"]) + lines(["a"], { name: "Prices" }).replaceAll("Prices[0]", "Prices[red]"),
    );
    expect([...form.querySelectorAll("bound-list")].map(({ index }) => index)).to.deep.equal(["sequential", "none"]);
  });
});
