import assert from "node:assert/strict";
import { test } from "node:test";
import { moveId, movePath, replaceIds, replaceKeys, replacePathTokens, rowPathsIn } from "../../src/keys/index.ts";

test("a path moves in any case, and keeps the case of what stays", () => {
  assert.equal(movePath("lines[2].Sku", "Lines[2]", "Lines[10]"), "lines[10].Sku");
  assert.equal(movePath("Lines[20].Sku", "Lines[2]", "Lines[0]"), undefined);
});

test("an id moves where the prefix starts a word in it", () => {
  const move = moveId("Lines[2]", "Lines[0]");
  assert.deepEqual(
    ["Lines_2__Sku-error", "cke_Lines_2__Text", "Lines[2].Sku", "OldLines_2__Sku", "Lines_20__Sku"].map(move),
    ["Lines_0__Sku-error", "cke_Lines_0__Text", "Lines[0].Sku", undefined, undefined],
  );
});

test("a path among other text keeps its escaping", () => {
  const move = (text) => replacePathTokens(text, (path) => movePath(path, "A.L[1]", "B.Rows[0]"));
  for (const [text, moved] of [
    ["[name='A.L[1].N']", "[name='B.Rows[0].N']"],
    [String.raw`[name=A\.L\[1\]\.N]`, String.raw`[name=B\.Rows\[0\]\.N]`],
    [String.raw`$("#A\\.L\\[1\\].on")`, String.raw`$("#B\\.Rows\\[0\\].on")`],
    ["?f=A.L%5B1%5D.N&g=X.A.L%5B1%5D", "?f=B.Rows%5B0%5D.N&g=X.A.L%5B1%5D"],
    ["100% [1] 😀", "100% [1] 😀"],
  ]) {
    assert.equal(move(text), moved);
  }
});

test("an id is marked by # and by getElementById, but not at the end of a URL", () => {
  const marked = [];
  replaceIds(
    "closest #a, b, getElementById('c') /page#d url(#e) div#f",
    (token, isMarked) => void (isMarked && marked.push(token)),
  );
  assert.deepEqual(marked, ["a", "c", "e", "f"]);
});

test("each key in a path is found with the path of its list", () => {
  assert.deepEqual(rowPathsIn("A[1].B[x][].C"), ["A[1]", "A[1].B[x]", "A[1].B[x][]"]);
  assert.equal(
    replaceKeys("[1].B[2].C", "A", (list, key) => `${list.length}${key}`),
    "A[11].B[72].C",
  );
});
