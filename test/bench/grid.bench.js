// Pasting against the least that any script must do to get the same rows, the cost of totals, and how ranges scale.
import { join } from "node:path";
import { root } from "../../scripts/run.mjs";
import { median, reportRatio } from "../support/bench.js";
import { launchBrowser } from "../support/browser.js";

const ROUNDS = { 1000: 21, 10000: 5 };
const RANGE_ROUNDS = 5;

const browser = await launchBrowser();

/** Totals are worked out on every page that has their script, so each kind of form gets a page of its own. */
async function openPage(...parts) {
  const page = await browser.newPage();
  for (const part of parts) await page.addScriptTag({ path: join(root, `dist/bound-${part}.js`) });
  await page.addScriptTag({ path: join(root, "test/bench/grid.page.js") });
  return async (name, ...args) => {
    await page.bringToFront();
    return page.evaluate((method, ...rest) => globalThis.gridBench[method](...rest), name, ...args);
  };
}

/** Takes turns between the measurements, so that a busy moment hits them all. Gives the median of each. */
async function medians(label, rounds, measurements) {
  const samples = {};
  for (let round = 0; round < rounds; round++) {
    for (const measure of measurements) {
      for (const [name, time] of Object.entries(await measure())) samples[name] = [...(samples[name] ?? []), time];
    }
  }
  const times = Object.entries(samples).map(([name, taken]) => [name, median(taken)]);
  console.log(`${label}: ${times.map(([name, time]) => `${name} ${time.toFixed(2)} ms`).join(", ")}`);
  return Object.fromEntries(times);
}

try {
  const plain = await openPage("list", "grid");
  const withTotals = await openPage("list", "grid", "calc");

  const pasting = (count) => [() => plain("bareLoop", count), () => plain("paste", count)];
  const small = await medians("1,000 rows", ROUNDS[1000], [...pasting(1000), () => withTotals("totals", 1000)]);
  const large = await medians("10,000 rows", ROUNDS[10000], pasting(10000));
  reportRatio("pasting 1,000 rows, to the bare loop", small.paste / small.bare, { atMost: 3 });
  reportRatio("pasting 10,000 rows, to 1,000", large.paste / small.paste, { atMost: 20 });
  reportRatio("pasting 1,000 rows with totals, to without", small.pasteWithTotals / small.paste, { atMost: 1.5 });
  reportRatio("a keystroke at 1,000 rows, to recalculating all", small.keystroke / small.recalculation, {
    atMost: 0.1,
  });

  const few = await medians("300 rows", RANGE_ROUNDS, [() => plain("ranges", 300)]);
  const many = await medians("3,000 rows", RANGE_ROUNDS, [() => plain("ranges", 3000)]);
  for (const name of Object.keys(few))
    reportRatio(`${name}: 3,000 rows, to 300`, many[name] / few[name], { atMost: 20 });
} finally {
  await browser.close();
}
