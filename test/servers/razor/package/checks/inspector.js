import assert from "node:assert/strict";
import { it } from "node:test";
import { getText, post, postWithToken, rows } from "./support.js";

const recordIn = (html) => JSON.parse(/x-bound-last-post[^>]+>(.*?)<\/script>/.exec(html)?.[1] ?? "null");

async function lastPost({ page }) {
  await page.locator("bound-inspector >>> .toggle").click();
  await page.locator("bound-inspector >>> [role=tab]:last-child").click();
  const tab = await page.waitForSelector("bound-inspector >>> .last-post");
  return tab.evaluate((element) => {
    const texts = (selector) => [...element.querySelectorAll(selector)].map((each) => each.textContent);
    return {
      differences: texts(".difference").map((text) => text.replace(/\s+/g, " ").trim()),
      values: texts("pre").map((text) => JSON.parse(text)),
    };
  });
}

export function checkInspector(site, start) {
  it("gets the view's model, the culture and the limits", async () => {
    const form = await site.open("/Forms/Account?culture=de-DE");
    assert.deepEqual(await form.page.$eval("bound-inspector", ({ culture, limits }) => [culture, limits]), [
      "de-DE",
      "valueCount=1024&keyLength=2048&collectionSize=1024&depth=32&errors=200",
    ]);
    await form.fill([], { Seats: 77 });
    assert.equal((await form.inspect()).valid, false);
  });

  it("shows after a redirect what the server bound, and where the preview could not know it", async () => {
    const form = await site.open("/Forms/Account");
    await form.fill([], { Code: "abc", Seats: 4, Pin: "1234" });
    await form.submit();
    assert.equal(await form.page.$eval("#Code", (field) => field.value), "");
    const { differences, values } = await lastPost(form);
    assert.deepEqual(differences, ['account.Code value Server "ABC" Preview not known']);
    assert.deepEqual(values, [{ Code: "ABC", Seats: 4, Pin: "********", Answer: null }]);
  });

  it("finds no difference in a page's bound property that has only standard rules", async () => {
    const form = await site.open("/Basket?culture=de-DE");
    await form.press([], "Add row");
    await form.submit();
    const { differences, values } = await lastPost(form);
    assert.deepEqual(differences, []);
    assert.deepEqual(values, [[{ Id: 0, Deleted: false, Sku: null, Qty: 1, Price: 0, Gift: false }]]);
  });

  it("keeps no password or token, even where a message quotes it", async () => {
    const form = await site.open("/Forms/Account");
    const token = await form.page.$eval("[name=__RequestVerificationToken]", (field) => field.value);
    await form.fill([], { Pin: "12ab", Answer: "my first pet" });
    await form.submit();
    const record = recordIn(await form.page.content());
    assert.deepEqual(record.errors, { Pin: ["The value '********' is not valid for Pin."] });
    for (const secret of ["12ab", "my first pet", token]) assert.ok(!JSON.stringify(record).includes(secret), secret);
  });

  it("shows a post to no other browser", async () => {
    const form = await site.open("/Forms/Account");
    await form.fill([], { Code: "mine" });
    await form.submit();
    assert.equal(recordIn(await form.page.content()).arguments[0].value.Code, "MINE");
    assert.equal(recordIn(await getText(site.url("/Forms/Account"))), null);

    const headers = { cookie: ".BoundList.Inspector=chosen" };
    await post(site.url("/Limits/Invoice"), { "Lines[0].Sku": "A" }, { headers });
    assert.equal(recordIn(await getText(site.url("/Forms/Account"), { headers })), null);
  });

  it("keeps only the start of a large post, and only the latest browsers' posts", async () => {
    const pairs = rows("Lines", 400, () => ({ Sku: "x".repeat(5000) }));
    const response = await postWithToken(site.url("/Basket"), pairs);
    const record = recordIn(await response.text());
    assert.equal(record.isComplete, false);
    assert.ok(JSON.stringify(record).length < 600_000);

    const headers = { cookie: response.headers.getSetCookie()[0].split(";")[0] };
    assert.ok(recordIn(await getText(site.url("/Basket"), { headers })));
    for (let browser = 0; browser < 20; browser++) await post(site.url("/Limits/Invoice"), { a: "b" });
    assert.equal(recordIn(await getText(site.url("/Basket"), { headers })), null);
  });

  it("renders, records and serves nothing outside Development", async (t) => {
    const app = await start("Production");
    t.after(app.close);
    const response = await postWithToken(`${app.origin}/Forms/Account`, [["Seats", "77"]]);
    const html = await response.text();
    assert.match(html, /input-validation-error/);
    assert.doesNotMatch(html + response.headers.getSetCookie(), /inspector/i);
    assert.equal((await fetch(`${app.origin}/_bound-list/bound-inspector.js`)).status, 404);
    assert.equal((await fetch(site.url("/_bound-list/bound-inspector.js"))).status, 200);
  });
}
