import assert from "node:assert/strict";
import { test } from "node:test";
import { browserName } from "../support/browser.js";
import { DRAFT_SCRIPTS, draftState, offer, order } from "../support/draft-markup.js";
import { hidden, input, lines } from "../support/markup.js";
import { formOf, pageOf, script, useSite } from "../support/site.js";
import { NO_CACHE_SCRIPT, navigateByScript, VISIT_SCRIPT } from "../support/visits.js";

const site = useSite();

/** `render` is asked on each request, so that a test can change the server's data. */
async function open(render, { isCached = false, head = DRAFT_SCRIPTS } = {}) {
  site.routes["/form"] = (_url, response) => {
    if (!isCached) response.setHeader("Cache-Control", "no-cache, no-store");
    return pageOf(formOf(render()), head + VISIT_SCRIPT + (isCached ? "" : NO_CACHE_SCRIPT));
  };
  await site.page.goto(`${site.origin}/form`);
  return site.page;
}

const returnBy = (navigate) => navigateByScript(site.page, navigate);

const state = () => site.page.evaluate(draftState);
const type = (name, text) => site.page.type(`[name="${name}"]`, text);

async function edit() {
  await site.click("remove");
  await type("Lines[0].Sku", "x");
  await site.page.click("[type=checkbox]");
  await site.click("add");
  await site.page.keyboard.type("new");
  await type("Title", "mine");
  return site.posted();
}

async function assertRestores(expected) {
  assert.equal((await state()).offered, true);
  await site.click("restore-draft");
  assert.deepEqual(await site.posted(), expected);
  assert.deepEqual(await state(), { offered: false, dirty: true });
}

function refusePosts() {
  site.routes["/saved"] = (_url, response) => {
    response.statusCode = 400;
    return pageOf("Bad request", "");
  };
}

test("200 edited rows survive two reloads, with the scripts loaded twice and in the other order", async () => {
  const ids = Array.from({ length: 200 }, (_, at) => `r${at}`);
  const page = await open(() => order(ids), { head: script("dist/bound-draft.js") + DRAFT_SCRIPTS });
  await page.$$eval("[name$=Sku]", (fields) => {
    for (const field of fields) field.value += " edited";
  });
  const left = await edit();
  await returnBy("location.reload()");
  await returnBy("location.reload()");
  await assertRestores(left);
});

test("after a 400, Back offers the edits", async () => {
  await open(() => order(["a", "b", "c"]));
  refusePosts();
  const left = await edit();
  await site.save();
  assert.equal(await returnBy("history.back()"), "loaded");
  await assertRestores(left);
});

test("Back to a cached page has the edits, and offers nothing", async () => {
  await open(() => order(["a", "b", "c"]), { isCached: true });
  const left = await edit();
  await site.save();
  assert.equal(await returnBy("history.back()"), "cached");
  assert.deepEqual(await site.posted(), left);
  assert.deepEqual(await state(), { offered: false, dirty: true });
});

test("values that the browser fills in on Back are unsaved changes, with no offer", async () => {
  await open(() => order(["a"]));
  await type("Title", "mine");
  await site.save();
  await returnBy("history.back()");
  // Firefox remembers no values for a page that says `no-store`.
  if (browserName === "firefox") await site.click("restore-draft");
  assert.equal((await site.posted())[0], "Title=mine");
  assert.deepEqual(await state(), { offered: false, dirty: true });
});

test("a submitted draft is not offered on a new visit, and is dropped once the server's data differs", async () => {
  let ids = ["a", "b", "c"];
  const page = await open(() => order(ids));
  await edit();
  await site.save();
  await page.goto(`${site.origin}/form`);
  assert.equal((await state()).offered, false);
  await returnBy("location.reload()");
  assert.equal((await state()).offered, true);

  ids = ["b", "c", "d"];
  await returnBy("location.reload()");
  assert.deepEqual(await state(), { offered: false, dirty: false });
  assert.equal(await page.evaluate(() => sessionStorage.length), 0);
});

for (const navigate of ["history.back()", "location.reload()"]) {
  test(`${navigate} to rows that the server has shifted puts no value on another record`, async () => {
    let ids = ["a", "b", "c"];
    // `no-cache` makes the browser ask again, and still lets it fill in the fields.
    site.routes["/form"] = (_url, response) => {
      response.setHeader(
        "Cache-Control",
        browserName === "firefox" && navigate.includes("reload") ? "no-cache" : "no-store",
      );
      return pageOf(formOf(order(ids)), DRAFT_SCRIPTS + VISIT_SCRIPT + NO_CACHE_SCRIPT);
    };
    await site.page.goto(`${site.origin}/form`);
    await site.page.$eval('[name="Lines[1].Sku"]', (field) => field.select());
    await site.page.keyboard.type("b edited");
    if (navigate.includes("back")) await site.page.goto(`${site.origin}/saved`);
    ids = ["b", "c", "d"];
    await returnBy(navigate);
    await site.click("restore-draft");
    const skus = (await site.posted()).filter((pair) => pair.includes("Sku"));
    assert.deepEqual(skus, ["Lines[0].Sku=b edited", "Lines[1].Sku=c", "Lines[2].Sku=d"]);
  });
}

test("a hidden field that a widget set is an unsaved change after a reload too", async () => {
  const page = await open(() => offer() + hidden("Colour", "red"), { isCached: true });
  await page.$eval("[name=Colour]", (field) => {
    field.value = "blue";
  });
  await returnBy("location.reload()");
  await assertRestores(["Colour=blue"]);
});

test("an answer with errors at another URL is dirty, and its edits are offered on the first form", async () => {
  const page = await open(() => offer() + lines(["a", "b"]));
  const error = '<span class="field-validation-error">Too short.</span>';
  site.routes["/saved"] = pageOf(formOf(offer() + error + lines(["b"])), DRAFT_SCRIPTS);
  await site.click("remove");
  await site.save();
  assert.deepEqual(await state(), { offered: false, dirty: true });
  await site.click("add");
  await page.keyboard.type("later");
  await page.goto(`${site.origin}/form`);
  await assertRestores(["Lines[0].Sku=b", "Lines[1].Sku=later"]);
});

test("a token in the page's query is not stored, and still tells two pages apart", async () => {
  const page = await open(() => offer() + input("Title"));
  const visit = (token) => page.goto(`${site.origin}/form?token=${token}`);
  await visit("top-secret");
  await type("Title", "mine");
  await visit("other");
  assert.equal((await state()).offered, false);
  assert.doesNotMatch(await page.evaluate(() => JSON.stringify(sessionStorage)), /top-secret/);
  await visit("top-secret");
  await assertRestores(["Title=mine"]);
});

test("a value that a picker sets without an event is noticed at once", async () => {
  const picker = `<b onclick="Title.value = 'picked'">Pick</b>`;
  const page = await open(() => offer() + input("Title") + picker);
  await page.click("b");
  await page.waitForSelector("[name=Title][data-bound-changed]");
  assert.match(await page.evaluate(() => JSON.stringify(sessionStorage)), /picked/);
});

test("warn asks when the page is left, but not for a submit", async () => {
  const page = await open(() => `${offer("warn")}${input("Title")}<a href="/saved">Leave</a>`);
  let questions = 0;
  page.on("dialog", (dialog) => {
    questions++;
    return dialog.accept();
  });
  const leaveBy = async (action) => {
    await page.goto(`${site.origin}/form`);
    await page.click("[name=Title]");
    await page.keyboard.type("x");
    await Promise.all([page.waitForNavigation(), action()]);
    return questions;
  };
  assert.equal(await leaveBy(() => page.click("#save")), 0);
  assert.equal(await leaveBy(() => page.evaluate(() => document.forms[0].submit())), 0);
  const holdSubmitThenLeave = async () => {
    await page.$eval("form", (form) => form.addEventListener("submit", (event) => event.preventDefault()));
    await page.click("#save");
    await page.click("a");
  };
  assert.equal(await leaveBy(holdSubmitThenLeave), 1);
});

test("Turbo's copy of an edited page is still dirty on Back, and its rows are not offered twice", async () => {
  const turbo = script("node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js");
  const head = `${DRAFT_SCRIPTS}${turbo}<meta name="turbo-prefetch" content="false">`;
  site.routes["/other"] = pageOf("<h1>Other</h1>", head + VISIT_SCRIPT + NO_CACHE_SCRIPT);
  const page = await open(() => `${order(["a", "b", "c"])}<a href="/other">Leave</a>`, { head });
  const left = await edit();
  await page.click("a");
  await page.waitForSelector("h1");
  await page.evaluate(() => history.back());
  await page.waitForFunction(() => document.querySelector("bound-draft")?.dirty);
  assert.deepEqual(await site.posted(), left);
  assert.equal((await state()).offered, false);
  await returnBy("location.reload()");
  await assertRestores(left);
});
