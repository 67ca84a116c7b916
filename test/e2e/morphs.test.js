import assert from "node:assert/strict";
import { test } from "node:test";
import { buttons, hidden, input, lines } from "../support/markup.js";
import { formOf, LIST_SCRIPT, pageOf, script, useSite } from "../support/site.js";

const site = useSite();
const library = (path) => script(`node_modules/${path}`);

/** Resolves when htmx has put the reply in and settled it. */
const htmxSwap = (swap) => (page) =>
  page.evaluate(
    (style) =>
      new Promise((resolve) => {
        for (const type of ["htmx:afterSettle", "htmx:after:settle"]) document.addEventListener(type, () => resolve());
        window.htmx.ajax("GET", "/part", { target: "#part", swap: style });
      }),
    swap,
  );

const libraries = {
  "Turbo 8": {
    head: `<meta name="turbo-refresh-method" content="morph">${library("@hotwired/turbo/dist/turbo.es2017-umd.js")}`,
    rewrite: (page) =>
      page.evaluate(
        () =>
          new Promise((resolve) => {
            addEventListener("turbo:morph", () => resolve());
            Turbo.visit(location.href, { action: "replace" });
          }),
      ),
  },
  "an htmx 4 morph": { head: library("htmx.org/dist/htmx.js"), rewrite: htmxSwap("outerMorph") },
  "an htmx 4 swap": { head: library("htmx.org/dist/htmx.js"), rewrite: htmxSwap("outerHTML") },
  "an htmx 2 swap": { head: library("htmx-2/dist/htmx.js"), rewrite: htmxSwap("outerHTML") },
};

const dictionary = lines([1, 2], {
  name: "P",
  attributes: 'id="prices"',
  content: (prefix, value) => input(prefix, value) + buttons("remove"),
})
  .replace(/(\[|P_)0/g, "$1red")
  .replace(/(\[|P_)1/g, "$1blue");
const record = (prefix, id) =>
  `<b data-bound-number></b>${id ? hidden(`${prefix}.Id`, id) : ""}${input(`${prefix}.Sku`, id)}${hidden(`${prefix}.Gone`, id === "y")}${buttons("remove")}`;
const order = (...ids) => lines(ids, { content: record, attributes: 'id="lines" delete-field="Gone"' });

for (const [name, { head, rewrite }] of Object.entries(libraries)) {
  async function show(first, second) {
    const part = (markup) => `<div id="part">${markup}</div>`;
    const whole = (markup) => pageOf(formOf(part(markup)), LIST_SCRIPT + head);
    const page = await site.open(whole(first));
    Object.assign(site.routes, { "/part": part(second), "/form": whole(second) });
    await rewrite(page);
    return page;
  }

  test(`after ${name}, a dictionary keeps its keys`, async () => {
    await show(dictionary, dictionary);
    await site.click("remove");
    assert.deepEqual(await site.posted(), ["P[blue]=2"]);
  });

  test(`after ${name}, markers, soft delete and a reset are those of the new markup`, async () => {
    const page = await show(order("a", "b", "c"), order("x", "y"));
    const rendered = ["x", "y"].flatMap((id, at) => [
      `Lines[${at}].Id=${id}`,
      `Lines[${at}].Sku=${id}`,
      `Lines[${at}].Gone=${id === "y"}`,
    ]);
    const shown = () =>
      page.$$eval("bound-row", (rows) => rows.filter((row) => !row.hidden).map((row) => row.firstChild.textContent));
    assert.deepEqual([await site.posted(), await shown()], [rendered, ["1"]]);

    await site.click("add");
    await site.click("remove");
    assert.deepEqual(await site.texts("[role=status]"), ["Row 1 removed."]);
    await page.evaluate(() => document.forms[0].reset());
    assert.deepEqual([await site.posted(), await shown()], [rendered, ["1"]]);
  });
}
