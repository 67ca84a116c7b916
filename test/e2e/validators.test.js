import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { buttons, hidden, input, lines } from "../support/markup.js";
import { gate, useSite } from "../support/site.js";
import { expectErrors, openValidated, required, ruled, span, stacks } from "./list/validators.js";

const site = useSite();

const remote = (prefix, value) =>
  required(prefix, value).replace(
    "data-val=",
    'data-val-remote="Taken" data-val-remote-url="/check" data-val-remote-additionalfields="*.Sku,*.Shop" data-val=',
  ) + hidden(`${prefix}.Shop`, `shop-${value}`);

for (const [name, scripts] of Object.entries(stacks)) {
  const isJQuery = name.includes("jQuery");
  const open = (content) => openValidated(site, scripts, content);

  describe(name, () => {
    test("validates new rows, also in a form that had no rules, and not removed ones", async () => {
      const page = await open(lines([], { content: required }));
      await site.click("add");
      await page.keyboard.type("a");
      await site.click("add");
      await page.click("#save");
      await expectErrors(site, ["Lines[1].Sku: Sku needed"]);
      await site.click("remove", 1);
      assert.deepEqual(await site.texts(".validation-summary-errors li"), []);
      assert.deepEqual(await site.save(), ["Lines[0].Sku=a"]);
    });

    test("keeps a message with its row, where it clears", async () => {
      const page = await open(lines(["a", "", "c"], { content: required }));
      await page.click("#save");
      await expectErrors(site, ["Lines[1].Sku: Sku needed"]);
      await site.click("remove");
      await expectErrors(site, ["Lines[0].Sku: Sku needed"]);
      await page.waitForSelector(".validation-summary-errors li");
      await page.type("#Lines_0__Sku", "b");
      await expectErrors(site, []);
      assert.deepEqual(await site.save(), ["Lines[0].Sku=b", "Lines[1].Sku=c"]);
    });

    test("compares within a row", async () => {
      const content = (prefix, value) =>
        required(prefix, value) +
        ruled(`${prefix}.Again`, value, 'data-val-equalto="Differs" data-val-equalto-other="*.Sku"');
      const page = await open(lines(["a", "b"], { content }));
      await site.click("up", 1);
      await page.$eval("bound-list", (list) => list.addRow({ Sku: "c", Again: "b" }, { at: 0 }));
      await page.click("#save");
      await expectErrors(site, ["Lines[0].Again: Differs"]);
    });

    test("asks the server about a row under its new name", async () => {
      const asked = [];
      site.routes["/check"] = (url) => {
        asked.push(Object.fromEntries(url.searchParams));
        return "false";
      };
      const page = await open(lines(["a", "b"], { content: remote }));
      await page.$eval("bound-list", (list) => list.removeRow(0));
      await page.click("#save");
      await expectErrors(site, ["Lines[0].Sku: Taken"]);
      // aspnet-client-validation leaves the prefix out of its query.
      const prefix = isJQuery ? "Lines[0]." : "";
      assert.deepEqual(asked.at(-1), { [`${prefix}Sku`]: "b", [`${prefix}Shop`]: "shop-b" });
    });

    test("gives mended rows the first row's rules", async () => {
      const page =
        await open(`<bound-list name="Lines"><bound-row>${required("", "a").replaceAll(".Sku", "Sku").replaceAll("zSku", "Sku")}</bound-row>
        <bound-row>${input("Sku")}${span("Sku")}</bound-row></bound-list>`);
      await page.click("#save");
      await expectErrors(site, ["Lines[1].Sku: Sku needed"]);
    });

    test("skips a deleted row in sight, until it is restored", async () => {
      const content = (prefix, value) =>
        required(prefix, value) + input(`${prefix}.Mail`, "no", 'type="email"') + buttons("restore");
      const page = await open(lines([""], { content, attributes: 'delete-field="Gone"' }));
      await site.click("remove");
      await site.click("restore");
      await page.click("#save");
      await expectErrors(site, ["Lines[0].Sku: Sku needed"]);
      await site.click("remove");
      assert.deepEqual(await site.save(), ["Lines[0].Sku=", "Lines[0].Mail=no", "Lines[0].Gone=true"]);
    });

    test("shows bound-validate's errors beside its own, and posts once they are mended", async () => {
      const page = await open(lines(["a", "a", ""], { content: required }));
      await page.$eval("bound-list", (list) => {
        list.addEventListener(
          "bound-validate",
          ({ value, addError }) => value[0].Sku === value[1].Sku && addError("[1].Sku", "Twice"),
        );
      });
      await page.click("#save");
      await expectErrors(site, ["Lines[1].Sku: Twice", "Lines[2].Sku: Sku needed"]);
      assert.deepEqual((await site.texts(".validation-summary-errors li")).sort(), ["Sku needed", "Twice"]);
      await page.type("#Lines_2__Sku", "c");
      await expectErrors(site, ["Lines[1].Sku: Twice"]);
      await page.type("#Lines_0__Sku", "z");
      await expectErrors(site, []);
      await site.save();
      assert.equal(site.posts.length, 1);
    });

    if (!isJQuery) return;

    test("keeps the page's settings and rules, and stacks no handler", async () => {
      const page = await open(lines(["a", "b"], { content: required }));
      const state = () =>
        page.evaluate(() =>
          [$._data(document.forms[0], "events"), $._data(document, "events") ?? {}].map(
            (events) => Object.values(events).flat().length,
          ),
        );
      await page.evaluate(() => {
        $("form").data("validator").settings.ignore = ".skip";
        $("#Lines_1__Sku").rules("add", { minlength: 3, messages: { minlength: "Short" } });
      });
      await site.click("remove");
      const before = await state();
      await page.$eval("bound-list", (list) => list.addRow({ Sku: "c" }, { at: 0 }));
      await page.click("#save");
      await expectErrors(site, ["Lines[1].Sku: Short"]);
      assert.deepEqual(await state(), before);
      assert.equal(await page.evaluate(() => $("form").data("validator").settings.ignore), ".skip");
    });

    test("is not blocked by a late answer about a removed row", async () => {
      const [arrived, answer] = [gate(), gate()];
      site.routes["/check"] = async () => {
        arrived.open();
        await answer.opened;
        return "false";
      };
      const page = await open(lines(["a"], { content: remote }) + ruled("No", "1", 'data-val-required="Needed"'));
      await page.evaluate(() => $("#Lines_0__Sku").valid());
      await arrived.opened;
      await page.$eval("bound-list", (list) => list.removeRow(0));
      answer.open();
      await page.waitForFunction(() => $.active === 0);
      assert.deepEqual(await site.save(), ["No=1"]);
    });

    test("runs bound-validate for a submit that jQuery triggers", async () => {
      const page = await open(lines(["a"], { content: required }));
      await page.$eval("bound-list", (list) => {
        list.addEventListener("bound-validate", ({ addError }) => addError("[0].Sku", "Never"));
        $("form").trigger("submit");
      });
      await expectErrors(site, ["Lines[0].Sku: Never"]);
      assert.deepEqual(site.posts, []);
    });
  });
}
