import assert from "node:assert/strict";
import { test } from "node:test";
import { pageOf, script, useSite } from "../support/site.js";

const site = useSite();

const CONTENT = `
  <bound-grid><bound-list name="Lines">
    <bound-row><input name="Lines[0].Qty" type="number" value="1"></bound-row>
    <template><bound-row><input name="Lines[__index__].Qty" type="number" value="1"></bound-row></template>
  </bound-list></bound-grid>
  <input type="hidden" name="Total" data-bound-calc="sum(Lines, Qty)">
  <p data-bound-check="Total >= 5" hidden>Order five or more.</p>
  <button id="save">Save</button>`;

const posters = {
  "htmx 2": ['hx-post="/saved" hx-swap="none"', ["htmx-2/dist/htmx.js"]],
  "htmx 4": ['hx-post="/saved" hx-swap="none"', ["htmx.org/dist/htmx.js"]],
  "unobtrusive Ajax": [
    'method="post" action="/saved" data-ajax="true" data-ajax-method="post"',
    ["jquery/dist/jquery.js", "jquery-ajax-unobtrusive/dist/jquery.unobtrusive-ajax.js"],
  ],
};

for (const [name, [attributes, libraries]] of Object.entries(posters)) {
  test(`a marked cell and a failing check each hold a post through ${name}`, async () => {
    const parts = ["list", "grid", "calc"].map((part) => `dist/bound-${part}.js`);
    const scripts = [...libraries.map((path) => `node_modules/${path}`), ...parts].map((path) => script(path));
    const page = await site.open(pageOf(`<form ${attributes}>${CONTENT}</form>`, scripts.join("")));
    const focused = () => page.evaluate(() => document.activeElement.name ?? document.activeElement.textContent);

    await page.click("#save");
    assert.equal(await focused(), "Order five or more.");
    await page.$eval("bound-grid", (grid) => grid.import("7\nmany"));
    await page.click("#save");
    assert.equal(await focused(), "Lines[2].Qty");

    await page.keyboard.type("2");
    await Promise.all([page.waitForResponse((response) => response.url().endsWith("/saved")), page.click("#save")]);
    assert.deepEqual(
      site.posts.map((pairs) => pairs.slice(0, 4)),
      [["Lines[0].Qty=1", "Lines[1].Qty=7", "Lines[2].Qty=2", "Total=10"]],
    );
  });
}
