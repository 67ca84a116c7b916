import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { useSite } from "../e2e/demo/site.js";
import { startRazorApp } from "./razor/app.js";

const site = useSite(startRazorApp);
const openIn = (culture) => site.open(`/Culture/Set?name=${culture}&returnUrl=/Shipping`);
const skus = (plan) => plan.Shipments.map(({ Parcels }) => Parcels.map(({ Items }) => Items.map((item) => item.Sku)));
const tooHeavy = "A parcel weighs from 100 g to 30 kg.";
const noSku = "The Sku field is required.";

for (const [culture, price] of [
  ["en-US", "2.75"],
  ["de-DE", "2,75"],
]) {
  test(`${culture}: rows added at three levels bind as typed`, async () => {
    const form = await openIn(culture);
    await form.press([], "Add shipment");
    await form.fill([2], { "Ship on": "2027-05-06", Carrier: "Freight" });
    await form.press([2], "Express");
    await form.press([2], "Add parcel");
    await form.fill([2, 0], { Weight: "1.5" });
    await form.press([2, 0], "Add item");
    await form.fill([2, 0, 0], { Sku: "MUG-9", Quantity: 7, Price: price });
    await form.press([2, 0, 0], "Gift");
    await form.press([2], "Up");

    assert.deepEqual((await form.saveWhatIsOnScreen()).Shipments[1], {
      ShipOn: "2027-05-06",
      Carrier: "Freight",
      Speed: "Express",
      Parcels: [{ Weight: 1.5, Fragile: false, Items: [{ Sku: "MUG-9", Quantity: 7, Price: 2.75, Gift: true }] }],
    });
  });

  test(`${culture}: duplicating, moving and removing at three levels binds what is on screen`, async () => {
    const form = await openIn(culture);
    await form.press([0, 0, 1], "Duplicate");
    await form.fill([0, 0, 2], { Sku: "INK-08" });
    await form.press([0, 0, 2], "Up");
    await form.press([0, 0], "Duplicate");
    await form.press([0, 1, 0], "Remove");
    await form.press([0, 1], "Up");
    await form.press([0], "Duplicate");
    await form.press([1, 1], "Remove");
    await form.press([1], "Down");
    await form.press([0], "Remove");

    assert.deepEqual(skus(await form.saveWhatIsOnScreen()), [[["LAMP-2"]], [["INK-08", "INK-07"]]]);
  });

  test(`${culture}: a failed post comes back as it was left, and its messages follow their rows`, async () => {
    const form = await openIn(culture);
    await form.press([0], "Down");
    await form.press([1, 0, 0], "Remove");
    await form.press([1, 0], "Add item");
    await form.fill([0, 0], { Weight: "99.5" });
    const posted = await form.screen();
    await form.submit();

    assert.deepEqual(await form.screen(), posted);
    await form.expectMessages([`0.0: ${tooHeavy}`, `1.0.1: ${noSku}`]);
    await form.press([1, 0, 1], "Up");
    await form.press([1], "Up");
    await form.expectMessages([`0.0.0: ${noSku}`, `1.0: ${tooHeavy}`]);

    await form.fill([0, 0, 0], { Sku: "CAP-3" });
    await form.fill([1, 0], { Weight: "9.5" });
    assert.deepEqual(skus(await form.saveWhatIsOnScreen()), [[["CAP-3", "INK-07"]], [["LAMP-2"]]]);
  });

  test(`${culture}: forty seeded clicks on any button or choice leave a form that binds as shown`, async () => {
    const form = await openIn(culture);
    const served = await form.screen();
    const seed = culture.codePointAt(0);
    for (const draw of fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 40 })) {
      await form.page.$$eval(
        "bound-list :is([data-bound-action], [type=checkbox], [type=radio]):enabled",
        (controls, draw) => {
          controls[draw % controls.length].click();
          for (const field of document.querySelectorAll("[data-val-required]")) {
            field.value ||= field.type === "date" ? "2027-12-31" : `SKU-${draw}`;
          }
        },
        draw,
      );
    }
    assert.notDeepEqual(skus(await form.saveWhatIsOnScreen()), skus(served));
  });
}

test("with the script alone, nested partials and a tree have their rules in every new row", async () => {
  const form = await site.open("/Outline");
  await form.press([1], "Add source");
  await form.press([0, 1], "Add subtopic");
  await form.press([0, 1, 0], "Add source");
  const [noBook, noTitle] = ["The Book field is required.", "The Title field is required."];
  await form.expectRefusal([`0.0.0: ${noTitle}`, `0.0.0.0: ${noBook}`, `1.0: ${noBook}`]);
  await form.fill([0, 1, 0], { Title: "Silt" });
  await form.fill([0, 1, 0, 0], { Book: "Soils" });
  await form.fill([1, 0], { Book: "Maps" });
  const { Topics } = await form.saveWhatIsOnScreen();
  assert.deepEqual(Topics[0].Subtopics[0].Subtopics, [{ Title: "Silt", Sources: [{ Book: "Soils" }], Subtopics: [] }]);
});
