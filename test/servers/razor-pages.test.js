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
];

for (const path of paths) {
  test(`${path} is accessible, and its inspector foretells what the server binds`, async () => {
    const form = await site.open(`/Culture/Set?name=de-DE&returnUrl=${path}`);
    await form.expectAccessible();
    const { model, problems } = await form.inspect();
    assert.deepEqual(problems, []);
    assert.deepEqual(model, await form.save());
  });
}

test("a post without the antiforgery token is refused, by MVC and by Razor Pages", async () => {
  for (const path of ["/", "/Shipping"]) {
    const response = await fetch(site.url(path), { method: "POST", body: new URLSearchParams({ Lines: "" }) });
    assert.equal(response.status, 400, path);
  }
});

test("outside Development there is no inspector", async (t) => {
  const production = await startRazorApp({ environment: "Production" });
  t.after(production.close);
  for (const path of paths) {
    const page = await (await fetch(production.origin + path)).text();
    assert.match(page, /<form /);
    assert.doesNotMatch(page, /inspector/i);
  }
});
