import assert from "node:assert/strict";
import { test } from "node:test";
import { useSite } from "../e2e/demo/site.js";
import { startRazorApp } from "./razor/app.js";

const site = useSite(startRazorApp);

const paths = [
  "/",
  "/Shipping",
  "/Team",
  "/Contacts",
  "/Trip",
  "/Playlist",
  "/Checkout",
  "/Survey",
  "/Outline",
  "/Quote",
  "/Grid",
];

const dropModel = ({ page }) => page.$eval("bound-inspector script", (script) => script.remove());

for (const path of paths) {
  test(`${path} raises no error or warning with a model or without, boxes ticked or not`, async () => {
    const form = await site.open(`/Culture/Set?name=de-DE&returnUrl=${path}`);
    const declared = await form.inspect();
    assert.deepEqual(declared.problems, []);

    await dropModel(form);
    const inferred = await form.inspect();
    assert.deepEqual([inferred.problems, inferred.valid], [[], declared.valid]);

    await form.page.$$eval("form :is([type=checkbox], [type=radio])", (boxes) => boxes.map((box) => box.click()));
    assert.deepEqual((await form.inspect()).problems, []);
  });
}

test("without a model, Razor's data-val attributes give the messages that the server sends back", async () => {
  const form = await site.open("/Shipping");
  const { page } = form;
  await dropModel(form);
  // Numbers are left out: markup cannot tell `decimal` from `[Required] decimal?`, whose texts differ.
  await page.$$eval("input[type=text][data-val-required]:not([data-val-number])", (fields) =>
    fields.map((field) => (field.value = "")),
  );
  const { errors } = await page.$eval("bound-inspector", async (inspector) => {
    inspector.refresh();
    await inspector.updateComplete;
    return inspector.result;
  });

  // Past the page's own validation, straight to the server.
  await Promise.all([page.waitForNavigation(), page.$eval("form[method=post]", (form) => form.submit())]);
  const shown = await page.$$eval(".field-validation-error", (spans) =>
    spans.map((span) => [span.dataset.valmsgFor, [span.textContent]]),
  );
  assert.notDeepEqual(shown, []);
  assert.deepEqual(errors, Object.fromEntries(shown));
  assert.deepEqual((await form.inspect()).problems, []);
});

test("the real antiforgery token is nowhere in the panel", async () => {
  const { page } = await site.open("/");
  await page.locator("bound-inspector >>> .toggle").click();
  await page.locator("bound-inspector >>> #tab-2").click();
  await page.waitForSelector("bound-inspector >>> .pair");
  const token = await page.$eval("[name=__RequestVerificationToken]", (field) => field.value);
  const shown = await page.$eval("bound-inspector", (inspector) => inspector.shadowRoot.textContent);
  assert.match(shown, /__RequestVerificationToken\s*=\s*"\*+"/);
  assert.ok(!shown.includes(token.slice(0, 20)));
});
