import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { scriptParts } from "../../scripts/parts.mjs";
import { root } from "../../scripts/run.mjs";

/** A ceiling catches accidents, such as a large import. Where clear code needs more room, raise it. */
const CEILINGS_IN_KB = { list: 36, grid: 30, xlsx: 30, calc: 15, draft: 18 };

for (const part of scriptParts.filter((name) => name in CEILINGS_IN_KB)) {
  test(`bound-${part}.js is at most ${CEILINGS_IN_KB[part]} KB gzipped`, () => {
    const size = gzipSync(readFileSync(join(root, `dist/bound-${part}.js`)), { level: 9 }).length;
    assert.ok(size <= CEILINGS_IN_KB[part] * 1000, `It is ${size} bytes.`);
  });
}
