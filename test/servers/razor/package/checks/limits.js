import assert from "node:assert/strict";
import { it } from "node:test";
import { getText, post, postWithToken, rows } from "./support.js";

const line = () => ({ Sku: "A", Qty: "1" });
const items = (name, count) => rows(name, count, () => ({ "": "a" }));

export function checkLimits(site, start) {
  const errorsOf = async (action, pairs) => (await post(site.url(`/Limits/${action}`), pairs)).json();

  it("counts the rows that are not deleted", async () => {
    const deleted = rows("Lines", 2, () => ({ Deleted: "true" }));
    assert.deepEqual(await errorsOf("Invoice", deleted), { Lines: "Lines must have at least 1 row." });
    assert.deepEqual(await errorsOf("Invoice", rows("Lines", 1200, line)), {});
    assert.deepEqual(await errorsOf("Invoice", rows("Lines", 1201, line)), {
      Lines: "Lines can have at most 1200 rows.",
    });
  });

  it("finds the one error after 250 deleted rows that are invalid", async () => {
    const pairs = rows("Lines", 251, (at) =>
      at < 250 ? { Deleted: "true", Sku: "", Qty: "x", Price: "" } : { Sku: "" },
    );
    const expected = { "Lines[250].Sku": "The SKU field is required." };
    assert.deepEqual(await errorsOf("Invoice", pairs), expected);
    assert.deepEqual(await errorsOf("Again", pairs), expected);
  });

  it("validates a row whose flag was posted but not bound", async () => {
    const errors = await errorsOf("Archive", { "Entries[0].Deleted": "true", "Entries[0].Year": "x" });
    assert.deepEqual(Object.keys(errors), ["Entries[0].Year"]);
  });

  it("makes room for Max rows and as many deleted ones, before antiforgery reads the form", async () => {
    const full = (at) => ({ Id: at, Deleted: at < 1200, Sku: "A", Qty: 1, Price: 1, Gift: true });
    const pairs = rows("Lines", 2400, full).flatMap((pair) => (/Qty|Gift/.test(pair[0]) ? [pair, pair] : [pair]));
    assert.match(await (await postWithToken(site.url("/Forms/Grid"), pairs)).text(), /id="saved"/);
    assert.match(await (await postWithToken(site.url("/Basket"), rows("Lines", 400, full))).text(), /id="saved"/);
  });

  it("tells the grid exactly the limit that the server applies", async () => {
    const limit = Number(/value-limit="(\d+)"/.exec(await getText(site.url("/Basket")))[1]);
    const statusAt = async (count) => (await postWithToken(site.url("/Basket"), items("Other", count - 1))).status;
    assert.deepEqual([await statusAt(limit), await statusAt(limit + 1)], [200, 400]);
  });

  it("raises no limit for a list without Max, or for the list beside one with Max", async () => {
    assert.match((await errorsOf("Unbounded", items("Items", 1025)))[""], /value count limit 1024 exceeded/);
    assert.deepEqual(await errorsOf("Huge", items("Items", 1025)), {});
    const response = await post(site.url("/Limits/Huge"), items("Others", 1025));
    assert.match(await response.text(), /MaxModelBindingCollectionSize/);
  });

  it("keeps what [RequestFormLimits] sets", async () => {
    assert.match((await errorsOf("OwnLimit", rows("Lines", 6, line)))[""], /value count limit 10 exceeded/);
    assert.deepEqual(await errorsOf("OtherLimit", rows("Lines", 600, line)), {});
    assert.match((await errorsOf("OtherLimit", { "Lines[0].Sku": "x".repeat(50) }))[""], /length limit 40 exceeded/);
  });

  it("never passes the cap in the options", async (t) => {
    const app = await start("Development", "--Customized=true");
    t.after(app.close);
    const errors = await (await post(`${app.origin}/Limits/Huge`, items("Items", 3001))).json();
    assert.match(errors[""], /value count limit 3000 exceeded/);
  });
}
