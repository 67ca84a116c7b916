import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { input, lines } from "../support/markup.js";
import { formOf, LIST_SCRIPT, pageOf, script, useSite } from "../support/site.js";
import { expectErrors, jQueryStack, openValidated, required, ruled, span, stacks } from "./list/validators.js";

const site = useSite();
const JQUERY = stacks["jQuery validation as in Core's template"];
const SERVICE = stacks["aspnet-client-validation"];
const library = (path) => script(`node_modules/${path}`);
const refuseAll = (page) =>
  page.$eval("bound-list", (list) => {
    window.refuses = true;
    list.addEventListener("bound-validate", ({ addError }) => window.refuses && addError("[0].Sku", "Never"));
  });

/** The reply to this arrives after any post that the page had already sent. */
const roundTrip = (page) => page.evaluate(() => fetch("/saved").then(() => {}));
const nextPost = (page) => page.waitForResponse((response) => response.request().method() === "POST");

const posters = {
  "the page's own listener": `<script>document.forms[0].addEventListener("submit", (event) => {
    if (event.defaultPrevented) return;
    event.preventDefault();
    fetch("/saved", { method: "POST", body: new URLSearchParams(new FormData(event.target)) });
  })</script>`,
  ...Object.fromEntries(
    ["htmx-2", "htmx.org"].map((htmx) => [
      htmx,
      `<script>document.forms[0].setAttribute("hx-post", "/saved")</script>${library(`${htmx}/dist/htmx.js`)}`,
    ]),
  ),
};

for (const [validator, scripts] of Object.entries({
  "jQuery validation": JQUERY,
  "aspnet-client-validation": SERVICE,
})) {
  describe(validator, () => {
    for (const [poster, posting] of Object.entries(posters)) {
      // A page's listener that runs before jQuery validation's has to ask `valid()` itself, with or without a list.
      if (scripts === JQUERY && !poster.startsWith("htmx")) continue;
      test(`holds a blank row after an edit, though ${poster} posts`, async () => {
        const page = await openValidated(site, scripts + posting, lines(["a", ""], { content: required }));
        await site.click("remove");
        await page.click("#save");
        await expectErrors(site, ["Lines[0].Sku: Sku needed"]);
        await roundTrip(page);
        assert.deepEqual(site.posts, []);

        await page.type("#Lines_0__Sku", "b");
        await expectErrors(site, []);
        await Promise.all([nextPost(page), page.click("#save")]);
        await roundTrip(page);
        assert.deepEqual(site.posts, [["Lines[0].Sku=b"]]);
      });
    }

    test("reads numbers in data-bound-culture", async () => {
      const rules =
        'data-val-number="No number" data-val-range="Too high" data-val-range-min="0" data-val-range-max="1234.5"';
      const prices = ["10,50", "1.234,50", "1234,51", "10.50", "zehn", ""];
      const content = (prefix, value) => ruled(`${prefix}.Price`, value, rules);
      const page = await openValidated(
        site,
        scripts,
        `<div data-bound-culture="de-DE">${lines(prices, { content })}${ruled("Rate", "10.5", `type="number" step="0.1" ${rules}`)}</div>
        <div data-bound-culture="fr-FR">${ruled("Total", "1 000,5", rules)}</div>${ruled("Plain", "10.50", rules)}`,
      );
      await page.click("#save");
      await page.waitForSelector(".field-validation-error");
      const refused = await page.$$eval(".field-validation-error", (spans) =>
        spans.map(({ dataset }) => dataset.valmsgFor),
      );
      assert.deepEqual(refused, ["Lines[2].Price", "Lines[3].Price", "Lines[4].Price"]);
    });

    test("takes no filler for an answer", async () => {
      const content = (prefix, checked) =>
        `<input type="radio" name="${prefix}.A" value="y" ${checked ? "checked" : ""} data-val="true" data-val-required="Answer">${span(`${prefix}.A`)}`;
      const ticks = (prefix, checked) =>
        `<input type="checkbox" name="${prefix}.B" value="true" ${checked ? "checked" : ""} required data-val="true" data-val-required="Tick">${span(`${prefix}.B`)}`;
      const page = await openValidated(
        site,
        scripts,
        lines([false, true], { content }) + lines([false, true], { content: ticks, name: "Terms" }),
      );
      await page.click("#save");
      await page.waitForSelector(".field-validation-error");
      const refused = await page.$$eval(".field-validation-error", (spans) =>
        spans.map(({ dataset }) => dataset.valmsgFor),
      );
      assert.deepEqual(refused, ["Lines[0].A", "Terms[0].B"]);
    });

    test("follows a morph to other rules", async () => {
      const page = await openValidated(
        site,
        scripts + library("idiomorph/dist/idiomorph.js"),
        lines([""], { content: required }),
      );
      const other = (prefix) =>
        input(`${prefix}.Sku`) + span(`${prefix}.Sku`) + ruled(`${prefix}.Qty`, "", 'data-val-required="Qty needed"');
      await page.$eval(
        "bound-list",
        (list, markup) => void Idiomorph.morph(list, markup),
        lines([""], { content: other }),
      );
      await page.click("#save");
      await expectErrors(site, ["Lines[0].Qty: Qty needed"]);
    });
  });
}

describe("a submit that jQuery triggers", () => {
  const ajax = `<script>$("form").attr({ "data-ajax": "true", "data-ajax-method": "POST" })</script>${library("jquery-ajax-unobtrusive/dist/jquery.unobtrusive-ajax.js")}`;
  const handler = `<script>$.validator.setDefaults({ submitHandler: (form) => void $.post("/saved", $(form).serialize()) })</script>`;

  for (const [name, posting] of Object.entries({ "unobtrusive Ajax": ajax, "a submitHandler": handler })) {
    test(`is held by bound-validate before ${name} posts`, async () => {
      const page = await openValidated(site, JQUERY + posting, lines(["a"], { content: required }));
      await refuseAll(page);
      await page.evaluate(() => void $("form").submit());
      await expectErrors(site, ["Lines[0].Sku: Never"]);
      await Promise.all([nextPost(page), page.evaluate("refuses = false; void $('form').submit()")]);
      await roundTrip(page);
      assert.equal(site.posts.length, 1);
    });
  }

  test("is held by aspnet-client-validation, until the form is valid", async () => {
    const page = await openValidated(
      site,
      SERVICE + library("jquery/dist/jquery.js"),
      lines([""], { content: required }),
    );
    await page.evaluate(() => void $("form").trigger("submit"));
    await expectErrors(site, ["Lines[0].Sku: Sku needed"]);
    await page.keyboard.type("a");
    await Promise.all([page.waitForNavigation(), page.evaluate(() => void $("form").trigger("submit"))]);
    assert.deepEqual(site.posts, [["Lines[0].Sku=a"]]);
  });
});

describe("jQuery validation", () => {
  test("that is not on window works once it is connected", async () => {
    const scripts = `${JQUERY}<script>const $j = jQuery.noConflict(true)</script>`;
    const page = await openValidated(site, scripts, lines(["a"], { content: required }));
    await site.click("add");
    await page.evaluate("BoundList.connectValidation($j)");
    await site.click("add");
    await page.click("#save");
    await expectErrors(site, ["Lines[1].Sku: Sku needed", "Lines[2].Sku: Sku needed"]);

    await page.$eval("bound-list", (list) => list.batch(() => [1, 1].map((at) => list.removeRow(at))));
    await refuseAll(page);
    await page.evaluate("void $j('form').trigger('submit')");
    await expectErrors(site, ["Lines[0].Sku: Never"]);
    assert.deepEqual(site.posts, []);
  });

  test("lets a button with the class cancel skip bound-validate too", async () => {
    const page = await openValidated(site, JQUERY, lines([""], { content: required }));
    await refuseAll(page);
    await page.$eval("#save", (save) => save.classList.add("cancel"));
    assert.deepEqual(await site.save(), ["Lines[0].Sku="]);
  });

  for (const stack of Object.keys(stacks).filter((name) => name.includes("jQuery"))) {
    test(`clears the messages of fields that are valid now, the server's too (${stack})`, async () => {
      const stale = (markup) =>
        markup.replace(/field-validation-valid(" data-valmsg-for="Lines\[0\][^>]*>)/, "field-validation-error$1Old");
      const page = await openValidated(site, stacks[stack], stale(lines(["a", "", ""], { content: required })));
      await page.click("#save");
      await expectErrors(site, ["Lines[1].Sku: Sku needed", "Lines[2].Sku: Sku needed"]);
      await page.$eval("#Lines_1__Sku", (sku) => Object.assign(sku, { value: "b" }));
      await page.evaluate(() => $("form").valid());
      await expectErrors(site, ["Lines[2].Sku: Sku needed"]);
    });
  }

  test("still calls the page's own callbacks for every field", async () => {
    const callbacks = `<script>
      const heard = { success: [], unhighlight: [] };
      $.validator.unobtrusive.options = { success: (_label, field) => heard.success.push(field.name) };
      $.validator.setDefaults({ unhighlight: (field) => heard.unhighlight.push(field.name) });
    </script>`;
    const page = await site.open(
      pageOf(
        formOf(lines(["a", "b"], { content: required })) + jQueryStack("-3.7", "-1.21", "") + callbacks,
        LIST_SCRIPT,
      ),
    );
    await site.click("remove");
    await page.$eval("bound-list", (list) => list.addRow({ Sku: "c" }));
    const names = ["Lines[0].Sku", "Lines[1].Sku"];
    assert.deepEqual(
      await page.evaluate("heard.success.length = heard.unhighlight.length = 0; $('form').valid(); heard"),
      {
        success: names,
        unhighlight: names,
      },
    );
  });

  test("follows a rule that names another field of its row", async () => {
    const rule = `<script>
      $.validator.addMethod("above", (value, _field, id) => Number(value) > Number(document.getElementById(id).value));
      $.validator.unobtrusive.adapters.addSingleVal("above", "other");
    </script>`;
    const content = (prefix, [from, to] = []) =>
      input(`${prefix}.From`, from) +
      ruled(`${prefix}.To`, to, `data-val-above="Too low" data-val-above-other="${prefix.replace(/\W/g, "_")}_From"`);
    const page = await openValidated(
      site,
      JQUERY + rule,
      lines(
        [
          [1, 2],
          [5, 4],
          [1, 3],
        ],
        { content },
      ),
    );
    await page.$eval("bound-list", (list) => list.removeRow(0));
    await page.click("#save");
    await expectErrors(site, ["Lines[0].To: Too low"]);
  });

  test("serialize() sees a change that a script made in the same task", async () => {
    const content = (prefix, checked) =>
      `<input type="radio" name="${prefix}.A" value="y" ${checked ? "checked" : ""}>`;
    const page = await openValidated(site, JQUERY, lines([true, true, true], { content }));
    const serialized = await page.$eval("bound-list", (list) => {
      list.querySelector("bound-row").remove();
      list.querySelector("input").checked = false;
      return decodeURIComponent($("form").serialize());
    });
    assert.equal(serialized, "Lines[0].A=&Lines[1].A=y");
  });
});
