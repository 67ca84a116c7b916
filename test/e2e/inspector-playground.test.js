import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { test } from "node:test";
import { readPublicFile } from "../../demo/server/files.mjs";
import { useDemoSite } from "./demo/site.js";

const site = useDemoSite();

const paste = (page, selector, text) =>
  page.$eval(
    selector,
    (field, text) => {
      field.value = text;
      field.dispatchEvent(new Event("input"));
    },
    text,
  );

test("the playground binds a pasted body to pasted classes", async () => {
  const playground = await site.open("/playground.html");
  await paste(playground.page, ".classes", "public class Tag { public int Id { get; set; } } // </script>");
  await paste(playground.page, ".root", "List<Tag>");
  await paste(playground.page, ".request", "%5B0%5D.Id=7&%5B2%5D.Id=9");
  const { model, problems } = await playground.inspect();
  assert.deepEqual([model, problems.map(({ code }) => code)], [[{ Id: 7 }], ["index-gap"]]);
});

test("each example shows a finding, accessibly and at phone width", async () => {
  const playground = await site.open("/playground.html");
  await playground.page.setViewport({ width: 360, height: 740 });
  for (const [example, code] of Object.entries({
    parsed: "index-gap",
    source: "unlisted-row",
    html: "unknown-field",
  })) {
    await playground.page.click(`[data-example=${example}]`);
    assert.equal((await playground.inspect()).problems[0].code, code);
    assert.equal(await playground.page.$eval("html", (html) => html.scrollWidth - html.clientWidth), 0);
    await playground.expectAccessible();
  }
});

test("a pasted form is live, with its action's query and its page findings, also as bare table rows", async () => {
  const playground = await site.open("/playground.html");
  const { page } = playground;
  await paste(page, ".request", '<form method="post" action="/save?Customer=Shop"><input name="Lines[0].Sku"></form>');
  await page.type(".preview input", "pen");
  assert.deepEqual((await playground.inspect()).model, { Customer: "Shop", Lines: [{ Sku: "pen", Qty: 0 }] });

  await paste(page, ".request", '<tr><td><input name="Customer" id="a"><td><input name="attributes" id="a"></tr>');
  assert.deepEqual(
    (await playground.inspect()).problems.map(({ code }) => code),
    ["duplicate-id"],
  );
});

/** The demo's files without its CSP, which would hide a leak. It notes every request for /leak. */
async function startServerWithoutCsp(leaks) {
  const server = createServer(async ({ url }, response) => {
    if (url.includes("leak")) leaks.push(url);
    const file = await readPublicFile(url);
    response.writeHead(200, { "Content-Type": file?.type ?? "text/plain" }).end(file?.body);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return server;
}

const hostile = `<!doctype html>
  <base href="/leak/"><meta http-equiv="refresh" content="0;url=/leak-meta">
  <link rel="stylesheet" href="/leak-link"><style>@import "/leak-style";</style>
  <script>fetch("/leak-script")</script><script src="/leak-src"></script>
  <form method="post" action="/leak-action" name="querySelector" onsubmit="fetch('/leak-submit')">
    <img src="/leak-img" onerror="fetch('/leak-error')"><video poster="/leak-poster"></video>
    <iframe src="/leak-frame"></iframe><object data="/leak-object"></object><embed src="/leak-embed">
    <svg onload="fetch('/leak-svg')"><image href="/leak-image"/></svg>
    <table background="/leak-table"><tr><td style="background: url(/leak-css)">text</table>
    <a href="javascript:fetch('/leak-link')">link</a>
    <input name="Customer" value="Shop" autofocus onfocus="fetch('/leak-focus')">
    <input name="childNodes"><button formaction="javascript:fetch('/leak-button')">Save</button>
    <input type="image" src="/leak-input" alt="Go">
  </form>`;

test("pasted HTML runs no script, loads nothing and posts nowhere", async (t) => {
  const leaks = [];
  const server = await startServerWithoutCsp(leaks);
  t.after(() => server.close().closeAllConnections());
  const playground = await site.open("/playground.html");
  const { page } = playground;
  await page.goto(`http://127.0.0.1:${server.address().port}/playground.html`);

  await paste(page, ".request", hostile);
  for (const control of await page.$$(".preview :is(input, button, span)")) await control.evaluate((it) => it.click());
  await page.focus(".preview input");
  assert.equal((await playground.inspect()).model.Customer, "Shop");

  // Whatever the paste set off was asked for before this is.
  await page.evaluate(() => fetch("/leak-last"));
  assert.deepEqual(leaks, ["/leak-last"]);
});
