import assert from "node:assert/strict";
import { test } from "node:test";
import { useDemoSite } from "./demo/site.js";

const site = useDemoSite();

const lines = (...skus) => ({ Lines: skus.map((Sku) => ({ Sku, Qty: Sku === "pen" ? 2 : 5 })) });
const [leeds, york] = [
  { Street: "4 High Street", City: "Leeds" },
  { Street: "22 Mill Lane", City: "York" },
];

/** For each failure: its finding, what the broken form binds, and what the fixed one does. */
const failures = {
  gap: ["index-gap", lines("pen"), lines("pen", "ink")],
  foreach: ["unknown-field", { Lines: null }, lines("pen", "ink")],
  partial: ["unknown-field", { Name: "Corner Shop", Address: null }, { Name: "Corner Shop", Address: leeds }],
  twice: ["unknown-field", { Billing: null, Shipping: null }, { Billing: leeds, Shipping: york }],
  parameter: ["prefix-clash", { Author: null, Message: null }, { Author: "Corner Shop", Message: "More ink, please" }],
  disabled: ["silent-row", lines(), lines("pen", "ink")],
  checkboxes: [
    "checkbox-value",
    { Toppings: ["Cheese", "false", "false", "Basil", "false"] },
    { Toppings: ["Cheese", "Basil"] },
  ],
  comma: ["culture-number", { Weight: 15 }, { Weight: 1.5 }],
  limit: [
    "value-limit",
    null,
    { Items: Array.from({ length: 350 }, (_, at) => ({ Id: at + 1, Shelf: `A${at + 1}`, Count: 10 })) },
  ],
};

const resultsOf = (page, selector) =>
  page.$$eval(selector, (inspectors) =>
    Promise.all(inspectors.map((inspector) => inspector.updateComplete.then(() => inspector.result))),
  );

test("each broken form of the gallery loses data and says why, and its version does neither", async () => {
  const { page } = await site.open("/gallery.html");
  assert.deepEqual(await page.$$eval(".failure", (sections) => sections.map(({ id }) => id)), Object.keys(failures));

  for (const [id, [code, lost, whole]] of Object.entries(failures)) {
    const [broken, fixed] = await resultsOf(page, `#${id} bound-inspector`);
    assert.ok(
      broken.findings.some((finding) => finding.code === code && finding.severity !== "info"),
      id,
    );
    assert.deepEqual(broken.model, lost, id);
    assert.deepEqual([fixed.model, fixed.findings], [whole, []], id);
  }
});

test("the gallery is accessible, and fits a phone", async () => {
  const gallery = await site.open("/gallery.html");
  await gallery.page.setViewport({ width: 360, height: 740 });
  await resultsOf(gallery.page, "bound-inspector");
  assert.equal(await gallery.page.$eval("html", (html) => html.scrollWidth - html.clientWidth), 0);
  // Checking the contrast of 700 like rows would only slow axe down.
  await gallery.page.$$eval("#limit form > :nth-child(n + 4)", (rows) => rows.map((row) => row.remove()));
  await gallery.expectAccessible();
});
