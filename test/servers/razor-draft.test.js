// <bound-draft> on the Razor app's own pages, with real antiforgery tokens and real answers to failed posts.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { useSite } from "../e2e/demo/site.js";
import { draftState } from "../support/draft-markup.js";
import { startRazorApp } from "./razor/app.js";

const site = useSite(startRazorApp);
const script = await readFile(new URL("../../dist/bound-draft.js", import.meta.url), "utf8");
const outline = (book) => book.Contacts.map(({ Id, Name, Deleted }) => `${Id} ${Name}${Deleted ? " deleted" : ""}`);

function addDraftToForm() {
  addEventListener("DOMContentLoaded", () => {
    document.querySelector("bound-list")?.closest("form").prepend(document.createElement("bound-draft"));
  });
}

async function openAndEdit() {
  const form = await site.open("/Contacts");
  await form.page.evaluateOnNewDocument(`${script};(${addDraftToForm})()`);
  await form.page.reload();
  await form.fill([1], { Name: "Marketing" });
  await form.press([], "Add contact");
  await form.fill([3], { Name: "Press", Email: "press@example.com" });
  return form;
}

const restore = (form) => form.page.$eval("bound-draft", (draft) => draft.restore());

test("after a reload, the restored rows are saved with the new token", async () => {
  const form = await openAndEdit();
  await form.press([2], "Remove");
  await form.page.reload();
  assert.deepEqual((await restore(form)).skipped, []);
  assert.deepEqual(outline(await form.save()), ["1 Accounts", "2 Marketing", "3 Support deleted", "null Press"]);
});

test("the server's page of errors is unsaved, and its draft fits the form as first sent", async () => {
  const form = await openAndEdit();
  await form.press([0], "Remove");
  await form.submit();
  await form.expectMessages(["0: This contact gets the invoices, and must stay."]);
  assert.deepEqual(await form.page.evaluate(draftState), { offered: false, dirty: true });
  await form.press([0], "Restore");
  const changed = await form.page.$eval("bound-draft", ({ dirty }) =>
    [...document.querySelectorAll("bound-row")].map((row) => dirty && row.hasAttribute("data-bound-changed")),
  );
  assert.deepEqual(changed, [false, true, false, true]);

  await form.page.goto(site.url("/Contacts"));
  assert.deepEqual((await restore(form)).skipped, []);
  assert.deepEqual(outline(await form.save()), ["1 Accounts", "2 Marketing", "3 Support", "null Press"]);
});
