import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join, posix, sep } from "node:path";
import { test } from "node:test";
import { filesIn, root } from "../../scripts/run.mjs";

const SHARED = ["keys", "collections", "dom"];
const LIST_API = "list/index.ts";

/** What each part may import besides itself: whole parts, or single files. */
const ALLOWED = {
  keys: [],
  collections: [],
  dom: ["collections"],
  list: SHARED,
  grid: [...SHARED, LIST_API],
  xlsx: SHARED,
  calc: [...SHARED, LIST_API],
  draft: [...SHARED, LIST_API],
  binder: ["keys", "collections"],
  inspector: [...SHARED, "binder/for-inspector.ts"],
};

/** The folders of the list, from the bottom up. `src/list/index.ts` says what each holds. */
const LIST_LAYERS = [
  "dom",
  "model",
  "naming",
  "rows",
  "repair",
  "view",
  "transaction",
  "commands",
  "validation",
  "adapters",
  "page",
  "elements",
];

const sources = filesIn("src", ".ts").map((path) => ({
  file: path.split(sep).slice(1).join("/"),
  code: readFileSync(join(root, path), "utf8"),
}));

/** Every import of one source file by another. Imports of types count too. */
const imports = sources.flatMap(({ file, code }) =>
  [...code.matchAll(/(?:from|import)\s*\(?"(\.[^"]+)\.js"/g)].map(([, path]) => ({
    from: file,
    to: `${posix.join(posix.dirname(file), path)}.ts`,
  })),
);

const partOf = (file) => file.split("/")[0];

/** The two files or folders, side by side in one folder, that an import leads from and to. */
function siblingsOf({ from, to }) {
  const paths = [from.split("/"), to.split("/")];
  const depth = paths[0].findIndex((step, at) => step !== paths[1][at]) + 1;
  return paths.map((steps) => steps.slice(0, depth).join("/"));
}

/** A chain of imports that leads from a folder back to it. */
function findCycle(folder, edges, chain = [], seen = new Set()) {
  const last = chain.length ? siblingsOf(chain.at(-1))[1] : folder;
  if (chain.length && last === folder) return chain;
  if (seen.has(last)) return undefined;
  seen.add(last);
  for (const edge of edges.filter((one) => siblingsOf(one)[0] === last)) {
    const cycle = findCycle(folder, edges, [...chain, edge], seen);
    if (cycle) return cycle;
  }
  return undefined;
}

for (const part of readdirSync(join(root, "src"))) {
  const own = imports.filter(({ from }) => partOf(from) === part);

  test(`${part} imports only the parts below it`, () => {
    const allowed = [part, ...ALLOWED[part]];
    assert.deepEqual(
      own.filter(({ to }) => !allowed.includes(partOf(to)) && !allowed.includes(to)),
      [],
    );
  });

  test(`imports between the folders of ${part} run one way`, () => {
    const folders = new Set(own.flatMap(siblingsOf).filter((path) => !path.endsWith(".ts")));
    const cycles = [...folders].map((folder) => findCycle(folder, own)).filter(Boolean);
    assert.deepEqual(
      cycles.map((chain) => chain.map(({ from, to }) => `${from} -> ${to}`).join(", ")),
      [],
    );
  });
}

test("no module exports a variable", () => {
  assert.deepEqual(
    sources.filter(({ code }) => /^export (let|var) /m.test(code)).map(({ file }) => file),
    [],
  );
});

test("each folder of the list imports only the folders below it", () => {
  const layerOf = (file) => (file.startsWith("list/") ? LIST_LAYERS.indexOf(file.split("/")[1]) : -1);
  const folders = readdirSync(join(root, "src/list")).filter((name) => !name.endsWith(".ts"));
  assert.deepEqual(folders.toSorted(), LIST_LAYERS.toSorted());
  assert.deepEqual(
    imports.filter(({ from, to }) => layerOf(from) >= 0 && layerOf(to) > layerOf(from)),
    [],
  );
});
