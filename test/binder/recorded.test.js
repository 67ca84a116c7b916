import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { assertAgreement } from "../servers/support/compare.js";

for (const server of ["core", "pages", "minimal", "blazor", "mvc5"]) {
  test(`the binder gives the recorded answers of ${server}`, (context) => {
    const lines = readFileSync(new URL(`../servers/recorded/${server}.jsonl`, import.meta.url), "utf8")
      .trim()
      .split("\n");
    assert.ok(lines.length > 100);
    assertAgreement(
      context,
      server,
      lines.map((line) => JSON.parse(line)),
    );
  });
}
