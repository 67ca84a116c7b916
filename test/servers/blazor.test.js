// Lists in Blazor's static rendering, whose enhanced navigation and forms patch the page in place.
import assert from "node:assert/strict";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { root } from "../../scripts/run.mjs";
import { usePages } from "../support/pages.js";
import { startSite } from "./razor/app.js";
import { buildProject } from "./support/build.js";

const pages = usePages();
let site;
before(async () => {
  const project = join(root, "test/servers/blazor");
  const program = join(await buildProject(project), "BlazorSite.dll");
  const settings = ["--urls", "http://127.0.0.1:0", "--environment", "Development"];
  site = await startSite("dotnet", [program, ...settings, "--Script", join(root, "dist/bound-list.js")], project);
});
after(() => site?.close());

async function open(path) {
  const page = await pages.open();
  await page.goto(site.origin + path);
  await page.evaluate(() => Object.assign(window, { isFirstDocument: true }).name);
  return {
    page,
    press: async (action, at = 0) => (await page.$$(`bound-list [data-bound-action=${action}]`))[at].click(),
    /** Clicks, and waits until Blazor has patched the page. */
    async follow(selector) {
      await page.$eval(
        selector,
        (target) =>
          new Promise((resolve) => {
            Blazor.addEventListener("enhancedload", () => resolve());
            target.click();
          }),
      );
      assert.equal(await page.evaluate(() => window.isFirstDocument), true);
    },
    posted: () =>
      page.evaluate(() =>
        [...new FormData(document.forms[0])].filter(([name]) => name[0] !== "_").map((pair) => pair.join("=")),
      ),
  };
}

const line = (at, id) => [`Id=${id}`, "Deleted=False", `Sku=sku${id}`].map((pair) => `Order.Lines[${at}].${pair}`);

test("an enhanced form posts the edited rows, and the list goes on from the server's answer", async () => {
  const { page, press, follow } = await open("/orders/1");
  await press("remove");
  await press("add");
  await page.keyboard.type("new");
  await follow("#save");
  assert.deepEqual(
    await page.$eval("output", ({ textContent }) => textContent),
    "11 sku11 deleted, 12 sku12, 13 sku13, 0 new",
  );
  const shown = await page.$$eval("bound-row", (rows) =>
    rows.filter((row) => !row.hidden).map((row) => row.querySelector("span").textContent),
  );
  assert.deepEqual(shown, ["1", "2", "3"]);

  await press("add");
  await page.keyboard.type("more");
  await follow("#save");
  assert.match(await page.$eval("output", ({ textContent }) => textContent), /13 sku13, 0 new, 0 more$/);
});

test("after a navigation to another order, a reset brings back that order", async () => {
  const { page, press, follow, posted } = await open("/orders/1");
  await press("remove", 1);
  await follow("[href='orders/2']");
  await press("add");
  await page.evaluate(() => document.forms[0].reset());
  assert.deepEqual(await posted(), [...line(0, 21), ...line(1, 22)]);
});

test("after a navigation to another list, a new row is that list's", async () => {
  const { press, follow, posted } = await open("/orders/1");
  await follow("[href=guests]");
  await press("add");
  assert.deepEqual(await posted(), ["Guests[0].Name=new guest"]);
  await follow("[href='orders/2']");
  await press("add");
  assert.deepEqual((await posted()).slice(-2), ["Order.Lines[2].Deleted=False", "Order.Lines[2].Sku="]);
});

test("after the same markup is patched in, a dictionary keeps its keys", async () => {
  const { press, follow, posted } = await open("/prices");
  await follow("[href='prices?again']");
  await press("remove");
  assert.deepEqual(await posted(), ["P[blue]=2"]);
});
