// This file does not load the list: calculations work without it.
import { expect, fixture } from "@open-wc/testing";
import { recalculate } from "../../src/calc/index.ts";
import { calc, formWith, settled, useConsoleErrors } from "./fixture.js";

const FIELDS = `
  <input name="A" value="0.1"><input name="B" value="0.2"><input name="Blank"><input name="Word" value="12 pcs">
  <input name="Huge" type="number" value="1e300"><input name="Code" value="007"><input name="Home.Zip" value="5">
  <input name="On" type="checkbox" value="true" checked><input name="On" type="hidden" value="false">
  <input name="Off" type="checkbox" value="true"><input name="Off" type="hidden" value="false">
  <input name="Size" type="radio" value="1"><input name="Size" type="radio" value="2" checked>
  <select name="Unit"><option>Box</option></select>
  <input name="From" type="date" value="2026-01-31"><input name="To" type="date" value="2026-02-01">
  <input name="Opens" type="time" value="10:00:00.000"><input name="Closes" type="time" value="10:00">
  <input name="L[0].N" value="1"><input name="L[1].N" value="4"><input name="Tips[0]" value="2"><input name="Tips[1]" value="3">
  <input name="matches" value="1"><input name="id" value="2"><input name="elements" value="3">`;

describe("expressions", () => {
  const errors = useConsoleErrors();
  const results = {
    "A + B": "0.3",
    "a + b == 0.3": "true",
    "9007199254740993.01 + 1": "9007199254740994.01",
    "1 + 2 * -3 / (1 + 1)": "-2",
    "Blank + Home.Zip + Size + L[1].N": "11",
    "On * 5 + Off * 7": "5",
    "On && !Off && (A > B || A <= 0.1) && A != B": "true",
    'Unit == "Box" ? "boxed" : 0': "boxed",
    'Code == "007" && Code == 7 && Blank == ""': "true",
    "To >= From": "true",
    "Closes >= Opens && Closes == Opens": "true",
    "Blank == 0 ? 0 : 1 / Blank": "0",
    "round(2.345, 2) + round(-2.5)": "-0.65",
    "sum(L, N * A) + sum(Tips)": "5.5",
    "avg(L, N)": "2.5",
    "min(L, N) * 10 + max(L, N)": "14",
    "count(L) * 10 + count(L, N > 1)": "21",
    "max(0, A - B)": "0",
    "matches + id + elements": "6",
    Word: "",
    "Word * 0": "",
    "1 / Blank": "",
    "sum(L, N / Blank)": "",
    "Huge + 1": "",
    "round(A, 0.5)": "",
  };
  for (const [expression, expected] of Object.entries(results)) {
    it(`${expression} gives ${expected || "no result"}`, async () => {
      const page = await formWith(FIELDS + calc(expression));
      expect([page.results(), errors]).to.eql([[expected], []]);
    });
  }

  const mistakes = {
    "A +": "Expected expression after +",
    "": "Write one expression",
    "A B": "Write one expression",
    "A % B": "There is no operator %",
    Typo: "There is no field named Typo",
    "sum(Typo, N)": "There is no list named Typo",
    "sum(A)": "name the list first",
    "sum(L)": "The rows have several fields",
    "round()": "Write round(x, digits)",
    "alert(1)": "The only functions are",
    'A.constructor.constructor("alert(1)")()': "The only functions are",
    window: "There is no field named window",
    "A.__proto__": "There is no field named A.__proto__",
    constructor: "There is no field named constructor",
    "this.title": "Write one expression",
  };
  for (const [expression, cause] of Object.entries(mistakes)) {
    it(`"${expression}" gets one error, however often it is used, and the other results go on`, async () => {
      const page = await formWith(FIELDS + calc(expression) + calc(expression) + calc("A * 2"));
      await page.enter("A", "4");
      recalculate();
      expect(page.results()).to.eql(["", "", "8"]);
      expect(errors).to.have.length(1);
      expect(errors[0]).to.include(`data-bound-calc="${expression}"`).and.include(cause);
    });
  }

  it("a cycle gets one error that names its members", async () => {
    const page = await formWith(`<input name="N">${calc("N + Y", 'name="X"')}${calc("X + N", 'name="Y"')}${calc("X")}`);
    await page.enter("N", "1");
    expect([page.results(), errors.length]).to.eql([["", "", ""], 1]);
    expect(errors[0]).to.include('"N + Y"').and.include('"X + N"').and.include("cycle");
  });

  it("a cycle through a thousand rows gets one error too", async () => {
    await formWith(Array.from({ length: 1000 }, (_, at) => calc("sum(R, V)", `name="R[${at}].V"`)).join(""));
    expect(errors).to.have.length(1);
  });
});

describe("where calculations work", () => {
  it("each form has its own names, and a field may be tied to it from outside", async () => {
    const second = await formWith(`<input name="N" value="2"><input name="Far" value="10" form="first">${calc("N")}`);
    const first = await formWith(`<input name="N" value="1">${calc("N + Far")}`, 'id="first"');
    expect([first.results(), second.results()]).to.eql([["11"], ["2"]]);
  });

  it("rows that the list's script never started, in no form", async () => {
    const row = (at, deleted = "") =>
      `<p data-bound-row ${deleted}><input name="L[${at}].N" value="3">${calc("N * 2")}`;
    const page = await fixture(`<div>${row(0)}${row(1, "data-bound-deleted")}</p>${calc("sum(L, N)")}</div>`);
    await settled();
    expect([...page.querySelectorAll("output")].map(({ value }) => value)).to.eql(["6", "6", "3"]);
  });

  it("a shadow root, once it is named", async () => {
    const root = (await fixture("<div></div>")).attachShadow({ mode: "open" });
    root.innerHTML = `<form><input name="N" value="2">${calc("N * N")}</form>`;
    recalculate(root);
    expect(root.querySelector("output").value).to.equal("4");
  });

  it("a value that a script set without an event counts from the next edit on", async () => {
    const { field, enter, results } = await formWith(`<input name="A" value="2"><input name="B">${calc("A * B")}`);
    field("A").value = "3";
    await enter("B", "5");
    expect(results()).to.deep.equal(["15"]);
  });

  it("a hidden field that a script sets is followed", async () => {
    const { field, results } = await formWith(`<input type="hidden" name="N" value="1">${calc("N * 2")}`);
    field("N").value = "4";
    await settled();
    expect(results()).to.eql(["8"]);
  });
});
