import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { it } from "node:test";
import { root } from "../../../../../scripts/run.mjs";
import { getText } from "./support.js";

const urlsIn = (html) => html.match(/[^"]*\/_bound-list\/[^"]+/g);
const partsIn = (html) => urlsIn(html).map((url) => /bound-(\w+)\.(js|css)/.exec(url)[1]);

export function checkScripts(site, start) {
  it("loads only the parts that a page uses, in its sections too", async () => {
    const partsOf = async (path) => partsIn(await getText(site.url(path)));
    assert.deepEqual(await partsOf("/"), ["list"]);
    assert.deepEqual(await partsOf("/Forms/Table"), ["list"]);
    assert.deepEqual(await partsOf("/Forms/Grid"), ["styles", "list", "grid", "xlsx"]);
    assert.deepEqual(await partsOf("/Forms/Parts"), ["list", "calc", "draft"]);
  });

  it("leaves markup without asp- attributes as written", async () => {
    assert.match(await getText(site.url("/Forms/Parts")), /<bound-list name='Plain' class="as written"><template>/);
    const { page } = await site.open("/Forms/Parts");
    await page.waitForFunction(() => document.querySelector("[name=Double]").value === "42");
  });

  it("lets a script in the Scripts section use a list at once, under a path base", async () => {
    const { page } = await site.open("/base/Forms/Grid");
    assert.equal(await page.$eval("body", (body) => body.dataset.rowsAtOnce), "2");
    assert.ok(urlsIn(await page.content()).every((url) => url.startsWith("/base/")));
  });

  it("serves versioned, cached files with the app's nonce, outside Development too", async (t) => {
    const app = await start("Production", "--Customized=true");
    t.after(app.close);
    const html = await getText(`${app.origin}/Forms/Table`);
    assert.match(html, /<script src="[^"]+bound-list\.js\?v=\w+" nonce="n0nce"><\/script>/);

    const url = app.origin + urlsIn(html)[0];
    const response = await fetch(url);
    assert.equal(await response.text(), readFileSync(join(root, "dist/bound-list.js"), "utf8"));
    assert.equal(response.headers.get("content-encoding"), "gzip");
    assert.match(response.headers.get("cache-control"), /immutable/);
    assert.equal((await fetch(url, { headers: { "If-None-Match": response.headers.get("etag") } })).status, 304);
    assert.equal((await fetch(`${url}old`)).headers.get("cache-control"), "no-cache");
  });
}
