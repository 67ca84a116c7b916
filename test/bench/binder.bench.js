import assert from "node:assert/strict";
import qs from "qs";
import { bind } from "../../dist/esm/binder/index.js";
import { describe } from "../servers/support/subjects.js";
import { median, reportRatio } from "../support/bench.js";

/** Rows of four fields. The last row comes after a gap, so that there is a finding to make. */
function bodyOf(pairCount) {
  const rowCount = pairCount / 4;
  const pairs = Array.from({ length: rowCount }, (_, at) => {
    const row = at === rowCount - 1 ? rowCount : at;
    const fields = { Sku: `Pen ${row}`, Qty: 1 + (row % 99), Price: `${row % 500}.50`, Urgent: row % 2 === 0 };
    return Object.entries(fields).map(([field, value]) => [`Lines[${row}].${field}`, value]);
  });
  return new URLSearchParams(pairs.flat()).toString();
}

/**
 * The median time of one call of each task. Tasks take turns, so that a busy machine slows all alike. A turn is several
 * calls, so that each task pays for collecting its garbage: a median of single short calls would leave that out.
 */
function race(tasks, rounds) {
  const times = tasks.map(() => []);
  for (let round = -1; round < rounds; round++) {
    for (const [at, { run, calls }] of tasks.entries()) {
      const start = performance.now();
      for (let call = 0; call < calls; call++) run();
      if (round >= 0) times[at].push((performance.now() - start) / calls);
    }
  }
  return times.map(median);
}

const sizes = [1000, 10_000, 100_000];
const bodies = new Map(sizes.map((size) => [size, bodyOf(size)]));

// qs gets the very body that the binder gets. It keeps every value either way, but builds the rows only with allowDots.
const parseWithQs = (body, allowDots) => qs.parse(body, { parameterLimit: Infinity, arrayLimit: 10_000, allowDots });
const countValues = (value) =>
  typeof value === "string" ? 1 : Object.values(value).reduce((count, inner) => count + countValues(inner), 0);

function compareWithQs(label, body, options) {
  for (const allowDots of [false, true]) assert.equal(countValues(parseWithQs(body, allowDots)), 10_000);
  const runs = [() => bind(body, options), () => parseWithQs(body, false), () => parseWithQs(body, true)];
  const tasks = runs.map((run) => ({ run, calls: 5 }));
  const [time, plain, withDots] = race(tasks, 9);
  const [shown, shownPlain, shownWithDots] = [time, plain, withDots].map((ms) => `${ms.toFixed(1)} ms`);
  console.log(`\n${label}: 10,000 pairs in ${shown}; qs.parse ${shownPlain}, with allowDots ${shownWithDots}`);
  reportRatio(`${label} / qs.parse`, time / plain, { atMost: 1 });
  reportRatio(`${label} / qs.parse with allowDots`, time / withDots, { atMost: 1 });
}

function compareSizes(label, options) {
  const tasks = sizes.map((size) => ({ run: () => bind(bodies.get(size), options), calls: 100_000 / size }));
  const [small, medium, large] = race(tasks, 5);
  reportRatio(`${label}, 10,000 pairs / 1,000`, medium / small, { atMost: 20 });
  reportRatio(`${label}, 100,000 pairs / 10,000`, large / medium, { atMost: 20 });
}

const limits = { valueCount: Infinity, collectionSize: Infinity };
for (const server of ["core", "mvc5", "minimal", "blazor"]) {
  for (const model of [describe(server, "Shop.Order"), undefined]) {
    const options = { server, model, limits, prefix: server === "blazor" ? "" : undefined };
    for (const size of sizes) {
      const { model: order, fields, findings } = bind(bodies.get(size), options);
      assert.deepEqual([order.Lines.length, fields.length, findings[0].code], [size / 4 - 1, size, "index-gap"]);
    }
    const label = `${server} ${model ? "with a model" : "inferring"}`;
    compareWithQs(label, bodies.get(10_000), options);
    compareSizes(label, options);
  }
}

/** Rows that ask more of the binder for each pair: a second, jQuery-style name, or objects of their own. */
const heavierRows = {
  "keyed rows with a checkbox": (row) => [
    ["Lines.Index", `k${row}`],
    [`Lines[k${row}].Sku`, `Pen ${row}`],
    [`Lines[k${row}].Urgent`, true],
    [`Lines[k${row}].Urgent`, false],
  ],
  "nested lists": (row) => [
    [`Lines[${row}].Sku`, `Pen ${row}`],
    [`Lines[${row}].Qty`, 2],
    [`Lines[${row}].Parts[0].Code`, "cap"],
    [`Lines[${row}].Parts[1].Code`, "nib"],
  ],
};
for (const [shape, pairsOf] of Object.entries(heavierRows)) {
  const body = new URLSearchParams(Array.from({ length: 2500 }, (_, row) => pairsOf(row)).flat()).toString();
  for (const model of [describe("core", "Shop.Order"), undefined]) {
    assert.equal(bind(body, { model, limits }).model.Lines.length, 2500);
    compareWithQs(`core ${model ? "with a model" : "inferring"}, ${shape}`, body, { model, limits });
  }
}
