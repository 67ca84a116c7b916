// The browser's totals against those of .NET's decimal, for random orders.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { before, test } from "node:test";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { formOf, pageOf, script, useSite } from "../support/site.js";
import { buildProject } from "./support/build.js";

const CULTURES = "en-US en-GB en-IN de-DE de-CH fr-FR es-ES it-IT nl-NL pt-BR sv-SE pl-PL tr-TR ja-JP".split(" ");
const FORMATS = ["N0", "N2", "N3", "F1", "F2", "C2", "C0", "P0", "P2"];
const ORDERS_PER_CULTURE = 25;

/** In the order of the results in decimals/Program.cs. */
const EXPRESSIONS = [
  "sum(Lines, Qty * Price)",
  "sum(Lines, round(Qty * Price * 1.19, 2))",
  "avg(Lines, Price)",
  "max(Lines, Price) - min(Lines, Price / Qty)",
  "Lines[0].Price",
];

const decimal = (units, places) => fc.tuple(units, fc.integer({ min: 0, max: places })).map(([n, e]) => `${n}e-${e}`);
// Multiples of five often lie exactly between two roundings.
const units = fc.oneof(
  fc.integer({ min: -2000, max: 2000 }).map((n) => n * 5),
  fc.bigInt({ min: -(10n ** 14n), max: 10n ** 14n }),
);
const line = fc.record({ qty: decimal(fc.integer({ min: 1, max: 5000 }), 2), price: decimal(units, 4) });

const site = useSite();
let program;

before(async () => {
  program = join(await buildProject(fileURLToPath(new URL("decimals", import.meta.url))), "Decimals.dll");
});

function formFor(culture, lines) {
  const inputs = lines.map(
    ({ qty, price }, at) =>
      `<input name="Lines[${at}].Qty" value="${qty}"><input name="Lines[${at}].Price" value="${price}">`,
  );
  const outputs = EXPRESSIONS.flatMap((expression) =>
    FORMATS.map((format) => `<output data-bound-calc="${expression}" data-bound-format="${format}"></output>`),
  );
  return formOf(`<div data-bound-culture="${culture}">${inputs.join("")}${outputs.join("")}</div>`);
}

/** The browser and .NET each bring their own culture data, which differ in spaces and in the shapes of some signs. */
const comparable = (text) => text.normalize("NFKC").replace(/\s/g, "").replaceAll("’", "'");

for (const [seed, culture] of CULTURES.entries()) {
  test(`totals in ${culture} are those of decimal`, async () => {
    const samples = fc.sample(fc.array(line, { minLength: 1, maxLength: 12 }), { seed, numRuns: ORDERS_PER_CULTURE });
    const input = JSON.stringify(samples.map((lines) => ({ culture, lines, formats: FORMATS })));
    const answers = JSON.parse(execFileSync("dotnet", [program], { input }));

    const forms = answers.map(({ lines }) => formFor(culture, lines));
    await site.open(pageOf(forms.join(""), script("dist/bound-calc.js")));
    const expected = answers.flatMap(({ results }) => results);
    assert.equal(expected.length, ORDERS_PER_CULTURE * EXPRESSIONS.length * FORMATS.length);
    assert.deepEqual((await site.texts("output")).map(comparable), expected.map(comparable));
  });
}
