import assert from "node:assert/strict";
import { test } from "node:test";
import { buttons, hidden, input, lines } from "../support/markup.js";
import { formOf, gate, LIST_SCRIPT, pageOf, script, useSite } from "../support/site.js";

const site = useSite();
const row = (prefix, value) => `<bound-row>${input(`${prefix}.Sku`, value)}</bound-row>`;
const open = (attributes = "", headers = {}, head = LIST_SCRIPT) =>
  site.open(
    pageOf(formOf(lines(["a"], { attributes: `${attributes} src="/row?kind=x"`, template: false })), head),
    headers,
  );
const fetchRow = () => site.page.$eval("bound-list", async (list) => !!(await list.fetchRow()));
const rowCount = (count) =>
  site.page.waitForFunction((wanted) => document.querySelector("bound-list").rows.length === wanted, {}, count);

test("the add and insert buttons ask the server for the row", async () => {
  site.routes["/row"] = ({ searchParams }) =>
    row(searchParams.get("prefix"), `${searchParams.get("kind")} ${searchParams.get("prefix")}`);
  const page = await open();
  await site.click("add");
  await rowCount(2);
  await site.click("insert");
  await rowCount(3);
  assert.deepEqual(await site.posted(), ["Lines[0].Sku=x Lines[2]", "Lines[1].Sku=a", "Lines[2].Sku=x Lines[1]"]);
  assert.equal(await page.evaluate(() => document.activeElement.name), "Lines[0].Sku");
});

test("a row may come without a prefix", async () => {
  site.routes["/row"] = `<bound-row>${input("Sku", "b")}</bound-row>`;
  await open();
  await fetchRow();
  assert.deepEqual(await site.posted(), ["Lines[0].Sku=a", "Lines[1].Sku=b"]);
});

for (const [mode, expected] of [
  ["keyed", ["Lines[9f-1c].Sku=b", "Lines.index=9f-1c"]],
  ["sequential", ["Lines[0].Sku=b"]],
]) {
  test(`a table row may come with its own key, into an empty ${mode} list`, async () => {
    site.routes["/row"] =
      `${hidden("Lines.index", "9f-1c")}\n<tr data-bound-row><td>${input("Lines[9f-1c].Sku", "b")}</td></tr>`;
    const page = await site.open(
      pageOf(
        formOf(
          `<bound-list name="Lines" index="${mode}" src="/row"><table><tbody></tbody></table>${buttons("add")}</bound-list>`,
        ),
      ),
    );
    await fetchRow();
    assert.deepEqual(await site.posted(), expected);
    assert.equal((await page.$$("tbody > tr > td")).length, 1);
    await page.$eval("bound-list", (list) => list.duplicateRow(0));
    await rowCount(2);
  });
}

test("quick clicks keep their order and respect max", async () => {
  const second = gate();
  const asked = [];
  site.routes["/row"] = async ({ searchParams }, response) => {
    const prefix = searchParams.get("prefix");
    asked.push(prefix);
    if (prefix === "Lines[1]") await second.opened;
    else response.on("finish", second.open);
    return row(prefix, prefix);
  };
  const page = await open('max="3"');
  await page.$eval("[data-bound-action=add]", (add) => [1, 2, 3].map(() => add.click()));
  await rowCount(3);
  assert.deepEqual(await site.posted(), ["Lines[0].Sku=a", "Lines[1].Sku=Lines[1]", "Lines[2].Sku=Lines[2]"]);
  assert.equal(asked.length, 2);
});

const failures = {
  "an error status": [/500/, (_url, response) => Object.assign(response, { statusCode: 500 }) && row("Lines[1]")],
  "a redirect to a login page": [/login/, (_url, response) => void response.writeHead(302, { Location: "/login" })],
  "a reply with no row": [/row/, "<p>Hello</p>"],
  "a time-out": [/time/i, () => gate().opened, 'timeout="50"'],
};
for (const [name, [cause, route, attributes]] of Object.entries(failures)) {
  test(`${name} adds nothing, is announced, and fires bound-error`, async () => {
    Object.assign(site.routes, { "/row": route, "/login": pageOf(row("Lines[1]")) });
    const page = await open(attributes);
    const message = await page.$eval("bound-list", (list) => {
      list.querySelector("[data-bound-action=add]").click();
      return new Promise((resolve) => list.addEventListener("bound-error", ({ error }) => resolve(error.message)));
    });
    assert.match(message, cause);
    assert.deepEqual(await site.texts("[role=status]"), ["The row could not be added."]);
    assert.deepEqual(await site.posted(), ["Lines[0].Sku=a"]);
  });
}

test("another origin is not asked", async () => {
  let asked = 0;
  site.routes["/row"] = (_url, response) => {
    asked++;
    response.setHeader("Access-Control-Allow-Origin", "*");
    return row("Lines[1]");
  };
  await open(`src="${site.origin.replace("127.0.0.1", "localhost")}/row"`);
  assert.deepEqual([await fetchRow(), asked], [false, 0]);
});

test("no script from a reply runs", async () => {
  site.routes["/row"] =
    `<bound-row>${input("Sku")}<script>window.ran = true</script><img src="/none" onerror="window.ran = true"></bound-row>`;
  const page = await open();
  await fetchRow();
  await page.waitForFunction(() => document.images[0].complete);
  assert.equal(await page.evaluate(() => window.ran), undefined);
});

const strict = (policies) => ({
  "Content-Security-Policy": `default-src 'self'; require-trusted-types-for 'script'; trusted-types ${policies}`,
});
const upperCase = '{ createHTML: (html) => html.replace("plain", "checked") }';
for (const [name, setUp, sku] of [
  ["bound-list", "", "plain"],
  ["default", `trustedTypes.createPolicy("default", ${upperCase});`, "checked"],
  ["shop", `BoundList.setTrustedTypesPolicy(trustedTypes.createPolicy("shop", ${upperCase}));`, "checked"],
]) {
  test(`everything runs under a strict CSP with the Trusted Types policy "${name}"`, async () => {
    site.routes["/row"] = row("Lines[1]", "plain");
    site.routes["/start.js"] =
      `${setUp} window.violations = []; addEventListener("securitypolicyviolation", (event) => violations.push(event.violatedDirective));`;
    const page = await open('delete-field="Gone"', strict(name), LIST_SCRIPT + script("start.js"));
    await site.click("duplicate");
    await site.click("remove");
    await fetchRow();
    assert.deepEqual(await site.posted(), [
      "Lines[0].Sku=a",
      "Lines[0].Gone=true",
      "Lines[1].Sku=a",
      `Lines[2].Sku=${sku}`,
    ]);
    assert.deepEqual(await page.evaluate(() => window.violations), []);
  });
}

test("a reply is read in its own charset", async () => {
  site.routes["/row"] = (_url, response) => {
    response.setHeader("Content-Type", "text/html; charset=windows-1252");
    return Buffer.from(row("Lines[1]", "Müller"), "latin1");
  };
  await open();
  await fetchRow();
  assert.deepEqual(await site.posted(), ["Lines[0].Sku=a", "Lines[1].Sku=Müller"]);
});

test("the console is told once of the handlers that a reply lost", async () => {
  const warnings = [];
  site.page.on("console", (message) => message.type() === "warn" && warnings.push(message.text()));
  site.routes["/row"] = `<bound-row>${input("Sku", "", 'onchange="total()" on-label="Yes"')}</bound-row>`;
  const page = await open();
  await fetchRow();
  await fetchRow();
  assert.deepEqual([(await page.$$("[onchange]")).length, (await page.$$("[on-label]")).length], [0, 2]);
  assert.equal(warnings.filter((text) => text.includes("onchange")).length, 1);
});

test("a row that is on its way does not land after a reset", async () => {
  const [asked, answer] = [gate(), gate()];
  site.routes["/row"] = async () => {
    asked.open();
    await answer.opened;
    return row("Lines[1]", "late");
  };
  const page = await open();
  await page.$eval("bound-list", (list) => {
    window.landed = list.fetchRow();
    list.addEventListener("bound-error", () => Object.assign(window, { failed: true }));
  });
  await asked.opened;
  await page.evaluate(() => document.forms[0].reset());
  answer.open();
  assert.deepEqual(await page.evaluate(async () => [await window.landed, !!window.failed]), [null, false]);
  assert.deepEqual(await site.posted(), ["Lines[0].Sku=a"]);
});
