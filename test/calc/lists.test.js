import { expect, fixture } from "@open-wc/testing";
import { paste, type } from "../grid/fixture.js";
import { calc, formWith, settled, useConsoleErrors } from "./fixture.js";

const line = (index, qty = "", price = "") => `
  <bound-row>
    <input name="Lines[${index}].Qty" type="number" value="${qty}">
    <input name="Lines[${index}].Price" value="${price}" data-val-number>
    <input name="Lines[${index}].Amount" data-bound-calc="Qty * Price" data-bound-format="F2" readonly>
  </bound-row>`;

async function order({ list = "", lines = line(0, 2, "1.005") + line(1, 3, "0.10"), after = "" } = {}) {
  const page = await formWith(`
    <bound-grid><bound-list name="Lines" ${list}>${lines}<template>${line("__index__")}</template></bound-list></bound-grid>
    <input name="Shipping" value="5">${calc("sum(Lines, Amount) + Shipping")}${after}
    <button type="reset">Reset</button>`);
  const shown = async () => settled().then(() => page.results().join(" "));
  return { ...page, shown, grid: page.form.querySelector("bound-grid"), list: page.form.querySelector("bound-list") };
}

describe("totals in a list", () => {
  const errors = useConsoleErrors();
  afterEach(() => expect(errors).to.eql([]));

  it("follow typing, through a calculated field that is posted", async () => {
    const { form, field, shown } = await order();
    expect(await shown()).to.equal("2.01 0.30 7.31");
    field("Lines[1].Qty").focus();
    field("Lines[1].Qty").select();
    await type("10");
    expect([await shown(), new FormData(form).get("Lines[1].Amount")]).to.eql(["2.01 1.00 8.01", "1.00"]);
  });

  it("add up the rounded amounts that are shown", async () => {
    const { shown } = await order({ lines: line(0, 1, "0.005") + line(1, 1, "0.005") });
    expect(await shown()).to.equal("0.01 0.01 5.02");
  });

  it("have no result while a cell holds no number", async () => {
    const { enter, shown } = await order();
    await enter("Lines[0].Price", "x");
    expect(await shown()).to.equal(" 0.30 ");
    await enter("Lines[0].Price", "1");
    await enter("Lines[1].Price", "1");
    expect(await shown()).to.equal("2.00 3.00 10");
  });

  for (const mode of ['index="sequential"', 'index="keyed"']) {
    it(`follow rows that come, move and go, with ${mode}`, async () => {
      const { list, shown } = await order({ list: mode });
      list.addRow({ Qty: 1, Price: "7" });
      list.moveRow(2, 0);
      list.removeRow(1);
      expect(await shown()).to.equal("7.00 0.30 12.3");
      list.value = [];
      expect(await shown()).to.equal("5");
    });
  }

  it("leave out a deleted row until it is restored", async () => {
    const { list, shown } = await order({ list: 'delete-field="Gone"' });
    const [row] = list.rows;
    list.removeRow(row);
    expect(await shown()).to.equal("2.01 0.30 5.3");
    list.restoreRow(row);
    expect(await shown()).to.equal("2.01 0.30 7.31");
  });

  it("follow a paste, its undo and a reset, and add no undo steps", async () => {
    const { form, grid, field, shown } = await order();
    paste(field("Lines[1].Qty"), "1\t1\t1.00\n2\t2\t4.00");
    expect([await shown(), grid.problems]).to.eql(["2.01 1.00 4.00 12.01", []]);
    expect([grid.undo(), await shown(), grid.undo()]).to.eql([true, "2.01 0.30 7.31", false]);
    grid.redo();
    await settled();
    form.querySelector("[type=reset]").click();
    expect(await shown()).to.equal("2.01 0.30 7.31");
  });

  it("replace what is typed over them", async () => {
    const { enter, shown } = await order();
    await enter("Lines[0].Amount", "99");
    expect(await shown()).to.equal("2.01 0.30 7.31");
  });

  it("of an empty list are 0, and it has no average", async () => {
    const { results } = await order({ lines: "", after: calc("count(Lines)") + calc("avg(Lines, Qty)") });
    expect(results()).to.eql(["5", "0", ""]);
  });

  it("count the rows of a list whose markup is faulty, since they still post", async () => {
    const { shown } = await order({ list: 'min="3" max="1"' });
    expect(await shown()).to.equal("2.01 0.30 7.31");
    expect(errors.splice(0)).to.have.length(1);
  });

  it("work in a list outside the form, whose fields are tied to it", async () => {
    const { results } = await formWith(calc("sum(Lines, Qty)"), 'id="far"');
    const row = `<bound-row><input name="Lines[0].Qty" value="2" form="far">${calc("Qty * 2")}</bound-row>`;
    const list = await fixture(`<bound-list name="Lines">${row}</bound-list>`);
    await settled();
    expect([results(), list.querySelector("output").value]).to.eql([["2"], "4"]);
    // The form was on the page before its list.
    errors.length = 0;
  });

  it("take a name from the nearest row, then the rows around it, then the form", async () => {
    const part = (index) =>
      `<bound-row><input name="O[0].P[${index}].N" value="2">${calc("N * Rate * Tax")}</bound-row>`;
    const { results } = await formWith(`
      <input name="N" value="1000"><input name="Rate" value="1000"><input name="Tax" value="10">
      <bound-list name="O">
        <bound-row>
          <input name="O[0].Rate" value="3">
          <bound-list name="O[0].P">${part(0)}${part(1)}${calc("sum(N)")}</bound-list>
        </bound-row>
        <bound-row>
          <input name="O[1].Rate" value="4">
          <bound-list name="P"><template><bound-row><input name="O[1].P[__i__].N"></bound-row></template></bound-list>
          ${calc("count(P)")}
        </bound-row>
      </bound-list>
      ${calc("sum(O, sum(P, N * Rate))")}`);
    expect(results()).to.eql(["60", "60", "4", "0", "12"]);
  });
});

describe("a check", () => {
  const errors = useConsoleErrors();

  async function withCheck(expression, options) {
    const check = `<p data-bound-check="${expression}" hidden>Not yet.</p><button>Save</button><button formnovalidate>Skip</button>`;
    const page = await order({ after: check, ...options });
    let submits = 0;
    page.form.addEventListener("submit", (event) => {
      event.preventDefault();
      submits++;
    });
    const isSent = (button = "p + button") => {
      submits = 0;
      page.form.querySelector(button).click();
      return submits === 1;
    };
    return { ...page, isSent, message: page.form.querySelector("p") };
  }

  it("shows, and holds the submit, while it is false", async () => {
    const { message, isSent, enter } = await withCheck("sum(Lines, Qty) == 10");
    expect([message.hidden, isSent(), document.activeElement]).to.eql([false, false, message]);
    expect(isSent("[formnovalidate]")).to.be.true;
    await enter("Lines[0].Qty", "7");
    expect([message.hidden, isSent()]).to.eql([true, true]);
  });

  it("sees at the submit what a script set without an event", async () => {
    const { field, isSent } = await withCheck("Shipping < 10");
    field("Shipping").value = "11";
    expect(isSent()).to.be.false;
  });

  it("holds although a listener changes the rows while the results are written", async () => {
    const { list, field, isSent } = await withCheck("sum(Lines, Amount) < 10");
    field("Lines[0].Amount").addEventListener("change", () => list.addRow());
    field("Lines[0].Qty").value = "100";
    expect(isSent()).to.be.false;
  });

  it("does not hold in a deleted row", async () => {
    const lines = line(0, 0).replace("</bound-row>", '<b data-bound-check="Qty > 0" hidden>None.</b></bound-row>');
    const { list, isSent } = await withCheck("true", { lines, list: 'delete-field="Gone"' });
    expect(isSent()).to.be.false;
    list.removeRow(0);
    expect(isSent()).to.be.true;
  });

  it("with a mistake in it does not lock the form", async () => {
    const { message, isSent } = await withCheck("Misspelt > 0");
    expect([message.hidden, isSent(), errors.length]).to.eql([true, true, 1]);
  });
});
