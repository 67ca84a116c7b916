import assert from "node:assert/strict";
import { test } from "node:test";
import { views } from "../../demo/views/index.mjs";
import { useDemoSite } from "./demo/site.js";

const site = useDemoSite();

for (const path of ["/", ...views.keys()]) {
  test(`${path} is accessible in light and dark, and fits a phone`, async () => {
    const form = await site.open(path);
    await form.expectAccessible();

    await form.page.setViewport({ width: 360, height: 740 });
    await form.page.$eval("html", (html) => html.style.setProperty("color-scheme", "dark"));
    await form.expectAccessible();
    assert.equal(await form.page.$eval("html", (html) => html.scrollWidth - html.clientWidth), 0);
  });
}

const samples = {
  "/simple": [(model) => model.Items[0], { Name: "Tent", Quantity: 1 }],
  "/table": [(model) => model.Entries[0], { Id: 41, Date: "2026-03-02", Task: "Design", Hours: 6, Billable: true }],
  "/nested": [(model) => model.Courses[0].Dishes[0].Price, 6.5],
  "/keyed": [(model) => model.Stops[0], { City: "Lisbon", Nights: 3 }],
  "/addresses": [(model) => model.Shipping, { Street: "22 Mill Lane", City: "York", Kind: "Home" }],
};

for (const [path, [pick, expected]] of Object.entries(samples)) {
  test(`the inspector binds ${path} to its C# model with nothing to report`, async () => {
    const { model, valid, problems } = await (await site.open(path)).inspect();
    assert.deepEqual(problems, []);
    assert.ok(valid);
    assert.deepEqual(pick(model), expected);
  });
}

test("nested lists stay accessible after each action, and so is the answer to the post", async () => {
  const form = await site.open("/nested");
  for (const [path, button] of [
    [[0], "Add dish"],
    [[0, 0], "Duplicate"],
    [[0], "Down"],
    [[1, 0, 0], "Remove"],
  ]) {
    await form.press(path, button);
    await form.expectAccessible();
  }
  await form.post();
  await form.expectAccessible();
});

test("the draft page offers its edits after a reload, and stays accessible", async () => {
  const form = await site.open("/draft");
  await form.press([0], "Remove");
  await form.press([], "Add expense");
  await form.fill([1], { Purpose: "Taxi", Amount: "12.50" });
  const edited = await form.screen();
  await form.page.reload();
  await form.expectAccessible();
  await form.press([], "Restore");
  assert.deepEqual(await form.screen(), edited);
  await form.expectAccessible();
});

test("Back after a removal and a post puts no value on another row", async () => {
  const form = await site.open("/simple");
  const served = await form.screen();
  await form.press([0], "Remove");
  await form.fill([0], { Name: "Hammock" });
  const edited = await form.screen();
  await form.post();
  await form.page.goBack();
  const shown = JSON.stringify(await form.screen());
  // From the back-forward cache the page returns as it was left; otherwise as it was served.
  assert.ok([served, edited].map((screen) => JSON.stringify(screen)).includes(shown), shown);
});
