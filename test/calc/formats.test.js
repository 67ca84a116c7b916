import { expect } from "@open-wc/testing";
import { calc, formWith, useConsoleErrors } from "./fixture.js";

const plainSpaces = (text) => text.replace(/\s/g, " ");

describe("numbers in a culture", () => {
  const errors = useConsoleErrors();
  const cases = [
    ["en-US", "1,234.565", "N2", "1,234.57"],
    ["en-US", "-2.5", "F0", "-3"],
    ["en-US", "1.005", "f", "1.01"],
    ["en-US", "-0.001", "N2", "0.00"],
    ["en-US", "12345678901234567890.125", "F2", "12345678901234567890.13"],
    ["en-US", "0.12345", "P1", "12.3%"],
    ["en-US", "5", "C", "$5.00"],
    ["de-DE", "1.234,5", "C2", "1.234,50 €"],
    ["de-DE", "1,50", "", "1,5"],
    ["es-ES", "1234", "N0", "1.234"],
    ["fr-FR", "1 234,5", "N2", "1 234,50"],
    ["de-CH", "1'234.5", "F1", "1234.5"],
    // ASP.NET Core would read these two as 15.
    ["de-DE", "1.5", "N2", ""],
    ["en-US", "1,5", "N2", ""],
    ["en-US", "$5", "N2", ""],
  ];
  for (const [culture, text, format, expected] of cases) {
    it(`${culture}: ${text} as "${format}" is "${expected}"`, async () => {
      const content = `<input name="N" value="${text}">${calc("N", `data-bound-format="${format}"`)}`;
      const { results } = await formWith(content, `lang="ja" data-bound-culture="${culture}"`);
      expect([plainSpaces(results()[0]), errors]).to.eql([expected, []]);
    });
  }

  it("a number field has a decimal point in every culture, read or written", async () => {
    const { results } = await formWith(
      `<input name="N" type="number" value="1234.567">
      <input type="number" data-bound-calc="N" data-bound-format="N2">
      <input type="hidden" data-bound-calc="N" data-bound-format="F2">`,
      'lang="de"',
    );
    expect(results()).to.eql(["1234.57", "1234,57"]);
  });

  it("the currency may be stated on any element around", async () => {
    const { results } = await formWith(calc("5", 'data-bound-format="C"'), 'lang="en" data-bound-currency="JPY"');
    expect(results()).to.eql(["¥5"]);
  });

  const mistakes = {
    'data-bound-format="0.00"': "Use N, F, C or P",
    'data-bound-format="C" lang="en"': "Add data-bound-currency",
    'data-bound-format="C" data-bound-currency="€"': 'such as "EUR"',
    'data-bound-culture="no such"': "is not a valid culture",
  };
  for (const [attributes, cause] of Object.entries(mistakes)) {
    it(`${attributes} gets an error`, async () => {
      const { results } = await formWith(calc("5", attributes));
      expect([results(), errors.length]).to.eql([[""], 1]);
      expect(errors[0]).to.include(cause);
    });
  }
});
