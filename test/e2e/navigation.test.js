import assert from "node:assert/strict";
import { test } from "node:test";
import { box, buttons, hidden, input, lines } from "../support/markup.js";
import { formOf, gate, LIST_SCRIPT, pageOf, script, useSite } from "../support/site.js";

const site = useSite();
const skus = (...values) => values.map((value, at) => `Lines[${at}].Sku=${value}`);
const gapped = formOf(lines(["a", "b"]).replaceAll("[1]", "[5]"));

const placements = {
  "in the head": pageOf(gapped),
  deferred: pageOf(gapped, script("dist/bound-list.js", "defer")),
  "at the end": pageOf(gapped + LIST_SCRIPT, ""),
  twice: pageOf(gapped + LIST_SCRIPT),
};
for (const [name, html] of Object.entries(placements)) {
  test(`the script works ${name}`, async () => {
    await site.open(html);
    await site.click("add");
    assert.deepEqual(await site.save(), skus("a", "b", ""));
  });
}

test("a list waits for a page that arrives in pieces", async () => {
  const html = pageOf(
    formOf(lines([1, 2], { content: (prefix) => box(`${prefix}.Gift`) }) + hidden("Lines[__index__].Gift", false)),
  );
  const cut = html.indexOf("</bound-row>");
  const firstPart = gate();
  site.routes["/parsed.js"] = () => firstPart.open();
  site.routes["/slow"] = async (_url, response) => {
    response.write(`${html.slice(0, cut)}${script("parsed.js")}${" ".repeat(2000)}`);
    await firstPart.opened;
    return html.slice(cut);
  };
  await site.page.goto(`${site.origin}/slow`);
  await site.click("add");
  assert.deepEqual(
    await site.posted(),
    [0, 1, 2].map((at) => `Lines[${at}].Gift=false`),
  );
});

test("FormData and jQuery's serialize agree with a native submit", async () => {
  const page = await site.open(pageOf(gapped, LIST_SCRIPT + script("node_modules/jquery/dist/jquery.js")));
  await site.click("duplicate", 1);
  await site.click("remove");
  const serialized = await page.evaluate(() => decodeURIComponent($("form").serialize()).split("&"));
  assert.deepEqual([serialized, await site.posted(), await site.save()], Array(3).fill(skus("b", "b")));
});

test("form.submit() straight after another script's change posts the right names", async () => {
  const page = await site.open(pageOf(gapped));
  const submit = () => {
    document.querySelector("bound-row").remove();
    document.forms[0].submit();
  };
  await Promise.all([page.waitForNavigation(), page.evaluate(submit)]);
  assert.deepEqual(site.posts, [skus("b")]);
});

test("after a Turbo visit and a restore, one click adds one row", async () => {
  const head = LIST_SCRIPT + script("node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js");
  site.routes["/other"] = pageOf(formOf(lines(["x"])), head);
  const page = await site.open(
    pageOf(formOf(lines(["a", "b"], { attributes: 'delete-field="Gone"', template: false })), head),
  );
  const turbo = (step) =>
    page.evaluate(
      `new Promise((resolve) => { addEventListener("turbo:load", () => resolve(), { once: true }); ${step} })`,
    );
  await site.click("remove");
  await site.click("add");
  await page.keyboard.type("c");

  await turbo('Turbo.visit("/other")');
  await site.click("add");
  assert.deepEqual(await site.posted(), skus("x", ""));

  await turbo("history.back()");
  await site.click("add");
  await site.click("remove", 2);
  assert.deepEqual(await site.posted(), ["Lines[0].Sku=a", "Lines[0].Gone=true", "Lines[1].Sku=b", "Lines[2].Sku="]);
  assert.deepEqual(await site.texts("[role=status]"), ["Row 2 removed."]);
});

for (const htmx of ["htmx-2", "htmx.org"]) {
  const content = (prefix, value) => input(`${prefix}.Sku`, value) + box(`${prefix}.Gift`) + buttons("remove");
  const withTwin = (prefix, value) => content(prefix, value) + hidden(`${prefix}.Gift`, false);
  const expected = (...values) => skus(...values).flatMap((pair, at) => [pair, `Lines[${at}].Gift=false`]);
  const twins = [0, 1, "__index__"].map((key) => hidden(`Lines[${key}].Gift`, false)).join("");

  async function swap(target, reply) {
    site.routes["/part"] = reply;
    const page = await site.open(
      pageOf(formOf(lines(["a", "b"], { content }) + twins), LIST_SCRIPT + script(`node_modules/${htmx}/dist/htmx.js`)),
    );
    await page.evaluate(
      (selector) => window.htmx.ajax("GET", "/part", { target: selector, swap: "outerHTML" }),
      target,
    );
    await site.click("add");
    return site.posted();
  }

  test(`after ${htmx} swaps the list, one click adds one row`, async () => {
    assert.deepEqual(await swap("bound-list", lines(["x"], { content: withTwin })), expected("x", ""));
  });

  test(`after ${htmx} swaps a row, one click adds one row`, async () => {
    assert.deepEqual(
      await swap("bound-row", `<bound-row>${withTwin("Lines[1]", "x")}</bound-row>`),
      expected("x", "b", ""),
    );
  });
}
