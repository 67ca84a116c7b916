// A submit of a valid form with jQuery validation: the same page, with and without the list's script.
import { median, reportRatio } from "../support/bench.js";
import { formOf, input, LIST_SCRIPT, lines, script } from "../support/markup.js";
import { startBenchSite } from "./site.js";

const RUNS = 3;
const JQUERY = [
  "jquery/dist/jquery.js",
  "jquery-validation/dist/jquery.validate.js",
  "jquery-validation-unobtrusive/dist/jquery.validate.unobtrusive.js",
]
  .map((path) => script(`node_modules/${path}`))
  .join("");

const required = (name) =>
  `${input(name, "x", 'data-val="true" data-val-required="Needed"')}
  <span class="field-validation-valid" data-valmsg-for="${name}" data-valmsg-replace="true"></span>`;
const content = (prefix) =>
  ["Sku", "Name", "Qty", "Price", "Note"].map((name) => required(`${prefix}.${name}`)).join("");

/** Runs in the page. */
async function timeSubmit() {
  await new Promise((resolve) => $(resolve));
  let isPosted = false;
  addEventListener("submit", (event) => {
    isPosted = !event.defaultPrevented;
    event.preventDefault();
  });
  document.body.getBoundingClientRect();
  const start = performance.now();
  document.forms[0].requestSubmit();
  if (!isPosted) throw new Error("The form was not valid.");
  return performance.now() - start;
}

const site = await startBenchSite();
const cases = {
  "200 rows, stock": [JQUERY, 200],
  "200 rows": [JQUERY + LIST_SCRIPT, 200],
  "100 rows": [JQUERY + LIST_SCRIPT, 100],
  "1,000 rows": [JQUERY + LIST_SCRIPT, 1000],
};
const samples = Object.fromEntries(Object.keys(cases).map((name) => [name, []]));
for (let run = 0; run < RUNS; run++) {
  for (const [name, [head, count]] of Object.entries(cases)) {
    const page = await site.open(head, formOf(lines(Array(count).fill(""), { content })));
    samples[name].push(await page.evaluate(timeSubmit));
  }
}
await site.close();

const ms = Object.fromEntries(Object.entries(samples).map(([name, times]) => [name, Math.round(median(times))]));
console.log(`${site.browserVersion}. Median script time of a submit in ms, by rows of five required fields:`);
console.table(ms);
reportRatio("stock / with the list, 200 rows", ms["200 rows, stock"] / ms["200 rows"], { atLeast: 10 });
reportRatio("1,000 rows / 100", ms["1,000 rows"] / ms["100 rows"], { atMost: 20 });
