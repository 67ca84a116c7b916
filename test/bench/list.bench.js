import { median, reportRatio } from "../support/bench.js";
import { LIST_SCRIPT, script } from "../support/markup.js";
import { startBenchSite } from "./site.js";

const RUNS = { 100: 9, 1000: 9, 10000: 3 };
const site = await startBenchSite();
const page = await site.open(
  LIST_SCRIPT +
    script("node_modules/jquery/dist/jquery.js") +
    script("node_modules/jquery.repeater/jquery.repeater.js"),
);
const bench = await page.evaluateHandle('import("/test/bench/list.page.js")');

const names = await bench.evaluate(({ measurements }) => Object.keys(measurements));
const ms = Object.fromEntries(names.map((name) => [name, {}]));
for (const [count, runs] of Object.entries(RUNS)) {
  // jquery.repeater is compared at 1,000 rows, and is too slow to set up beyond.
  const measured = names.filter((name) => count <= 1000 || !name.includes("repeater"));
  const samples = measured.map(() => []);
  for (let run = 0; run < runs; run++) {
    for (const [at, name] of measured.entries()) {
      samples[at].push(
        await bench.evaluate(({ measurements }, one, rows) => measurements[one](rows), name, Number(count)),
      );
    }
  }
  for (const [at, name] of measured.entries()) ms[name][count] = Number(median(samples[at]).toPrecision(3));
}

console.log(`${site.browserVersion}. Median script time in ms, by rows of five fields:`);
console.table(ms);
const ratio = (a, b) => ms[a][1000] / ms[b][1000];
reportRatio("remove first / floor", ratio("remove first", "remove first, floor"), { atMost: 1.8 });
reportRatio("jquery.repeater / remove first", ratio("remove first, jquery.repeater", "remove first, names alone"), {
  atLeast: 2,
});
reportRatio("jquery.repeater / append", ratio("append, jquery.repeater", "append"), { atLeast: 20 });
for (const name of ["start-up", "a page's first removal", "remove first", "append", "keyed add, move and remove"]) {
  for (const count of [100, 1000]) {
    reportRatio(`${name}, ${count * 10} rows / ${count}`, ms[name][count * 10] / ms[name][count], { atMost: 20 });
  }
}
const touched = await bench.evaluate((inPage) => inPage.namesTouchedByKeyedEdits(1000));
reportRatio("attributes that keyed edits rewrite in other rows", touched, { atMost: 0 });
await bench.evaluate((inPage) => inPage.addAndRemove(10_000));
reportRatio(
  "rows in memory after 10,000 add-and-remove cycles",
  await bench.evaluate((inPage) => inPage.rowsInMemory()),
  { atMost: 0 },
);

await site.close();
