import { expect } from "@open-wc/testing";
import { cultureNamed } from "../../src/grid/formats/culture.ts";
import { dateReader } from "../../src/grid/formats/dates.ts";

function read(culture, text, ...peers) {
  const result = dateReader(cultureNamed(culture), [text, ...peers])(text);
  return result.cause ?? result.replace("T00:00", "");
}

describe("dates", () => {
  const spellings = [
    ["en-US", "3/4/2025", "2025-03-04"],
    ["en-GB", "3/4/2025", "2025-04-03"],
    ["en-US", "3/4/25", "2025-03-04"],
    ["en-US", "3/4/75", "1975-03-04"],
    ["en-US", "4-Mar-25", "2025-03-04"],
    ["en-US", "25.12.2025", "2025-12-25"],
    ["en-US", "3/4/2025 12:05 AM", "2025-03-04T00:05"],
    ["en-US", "3/4/2025 1:30:15 PM", "2025-03-04T13:30:15"],
    ["de-DE", "2025-03-04T13:30:00", "2025-03-04T13:30"],
    ["de-DE", "March 4, 2025", "2025-03-04"],
    ["en", "4/4/2025", "2025-04-04"],
    ["th-TH", "2025-03-04", "2025-03-04"],
    ["en", "3/4/2025", "ambiguous"],
    ["de-DE", "3/4/2025", "ambiguous"],
    ["en-US", "03.04.2025", "ambiguous"],
    ["de-DE", "25-03-24", "ambiguous"],
    ["th-TH", "4/3/2568", "not-date"],
    ...["2/30/2025", "3/4", "45720", "soon", "3/4/2025 25:00", "2025-03-04T10:00Z", "2025-03-04T10:00+02:00"].map(
      (text) => ["en-US", text, "not-date"],
    ),
  ];
  for (const [culture, text, expected] of spellings) {
    it(`${culture}: ${text} is ${expected}`, () => expect(read(culture, text)).to.equal(expected));
  }

  for (const culture of "en-US en-GB de-DE fr-FR es-ES pt-BR nl-NL sv-SE fi-FI pl-PL ru-RU hu-HU ja-JP".split(" ")) {
    it(`reads what Intl writes for ${culture}`, () => {
      for (let month = 1; month <= 12; month++) {
        for (const dateStyle of ["short", "medium", "long", "full"]) {
          const text = new Date(2025, month - 1, 4).toLocaleDateString(culture, { dateStyle });
          expect(read(culture, text), text).to.equal(`2025-${String(month).padStart(2, "0")}-04`);
        }
      }
    });
  }

  it("takes the order that other dates prove, where the culture gives none", () => {
    expect(read("de-DE", "3/4/2025", "12/25/2025")).to.equal("2025-03-04");
    expect(read("en", "3/4/2025", "25/12/2025")).to.equal("2025-04-03");
  });

  it("takes the order that other dates prove, also against the culture", () => {
    expect(read("en-US", "02/03/2026", "19/03/2026")).to.equal("2026-03-02");
  });

  it("does not choose if the other dates prove both orders", () => {
    expect(read("en-US", "3/4/2025", "25/12/2025", "12/25/2025")).to.equal("ambiguous");
  });
});
