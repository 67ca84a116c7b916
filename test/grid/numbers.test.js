import { expect } from "@open-wc/testing";
import { cultureNamed } from "../../src/grid/formats/culture.ts";
import { numberReader } from "../../src/grid/formats/numbers.ts";

function read(culture, text, { peers = [], delimiter } = {}) {
  const result = numberReader(cultureNamed(culture), [text, ...peers], delimiter)(text);
  return result.cause ?? result;
}

describe("numbers", () => {
  const spellings = [
    ["en-US", "1,234.50", "1234.50"],
    ["en-US", "1,234", "1234"],
    ["en-US", "1.234", "1.234"],
    ["en-US", "1,5", "1.5"],
    ["en-US", ".5", "0.5"],
    ["en-US", "($1,200.00)", "-1200.00"],
    ["en-US", "$ (12.00)", "-12.00"],
    ["en-US", "$   1,200.00", "1200.00"],
    ["en-US", "$ -", "0"],
    ["de-DE", "-   €", "0"],
    ["en-US", "+1.5E-3", "1.5E-3"],
    ["en-US", "9007199254740993.01", "9007199254740993.01"],
    ["de-DE", "1.234", "1234"],
    ["de-DE", "1,234", "1.234"],
    ["de-DE", "1.5", "1.5"],
    ["de-DE", "0.125", "0.125"],
    ["de-DE", "12,50-", "-12.50"],
    ["pt-BR", "R$ 1.234,50", "1234.50"],
    ["en-US", "CHF 12.50", "12.50"],
    ["de-CH", "Fr. 12.–", "12"],
    ["pl-PL", "12,50 zł", "12.50"],
    ["en-US", "$.50", "0.50"],
    ["en-US", "(12.50 EUR)", "-12.50"],
    ["fr-FR", "1.234", "ambiguous"],
    ["de-DE", "$1,200", "ambiguous"],
    ["de-DE", "1,659 €", "1.659"],
    ...["50¢", "12 KGS"].map((text) => ["en-US", text, "not-number"]),
    ...["12 pcs", "12 BOX", "5 L", "5K", "5 M$", "5k€", "EUR"].map((text) => ["en-US", text, "not-number"]),
    ...["1,23,4", "1.2.3", "12 apples", "15%", "-", "$", "1e999", "0x1F"].map((text) => ["en-US", text, "not-number"]),
  ];
  for (const [culture, text, expected] of spellings) {
    it(`${culture}: ${text} is ${expected}`, () => expect(read(culture, text)).to.equal(expected));
  }

  it("another number's decimal comma does not make $1,200 a thousand times smaller", () => {
    expect(read("en-US", "$1,200", { peers: ["3,50"] })).to.equal("ambiguous");
    expect(read("de-DE", "$1,200", { peers: ["3.50"] })).to.equal("1200");
  });

  for (const culture of ["en-US", "en-IN", "de-DE", "de-CH", "fr-FR", "sv-SE", "es-ES", "he-IL", "ar-EG", "fa-IR"]) {
    it(`reads what Intl writes for ${culture}`, () => {
      for (const number of [0.5, -7, 1234.25, -12345678.125]) {
        expect(Number(read(culture, number.toLocaleString(culture)))).to.equal(number);
      }
    });
  }

  it("reads amounts of money", () => {
    for (const culture of ["en-US", "en-GB", "de-DE", "fr-FR", "nl-NL"]) {
      const text = (-1234.5).toLocaleString(culture, { style: "currency", currency: "EUR" });
      expect(read(culture, text), text).to.equal("-1234.50");
    }
  });

  it("reads each country's own money", () => {
    const currencies =
      "pt-BR:BRL de-CH:CHF pl-PL:PLN cs-CZ:CZK hu-HU:HUF sv-SE:SEK da-DK:DKK nb-NO:NOK ro-RO:RON es-MX:MXN en-ZA:ZAR";
    for (const [culture, currency] of currencies.split(" ").map((pair) => pair.split(":"))) {
      const text = (-1234.5).toLocaleString(culture, { style: "currency", currency, minimumFractionDigits: 2 });
      expect(read(culture, text), text).to.equal("-1234.50");
    }
  });

  it("follows the other numbers where they all show another culture", () => {
    expect(read("en-US", "1,234", { peers: ["2,5"] })).to.equal("1.234");
    expect(read("de-DE", "1.234", { peers: ["2.5"] })).to.equal("1.234");
    expect(read("de-DE", "1.234", { peers: ["2.5", "2,5"] })).to.equal("1234");
  });

  it("does not guess where only the delimiter hints at another culture", () => {
    expect(read("en-US", "1,234", { delimiter: ";" })).to.equal("ambiguous");
    expect(read("de-DE", "1.234", { delimiter: "," })).to.equal("ambiguous");
  });
});
