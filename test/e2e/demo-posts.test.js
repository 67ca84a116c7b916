import assert from "node:assert/strict";
import { test } from "node:test";
import { useDemoSite } from "./demo/site.js";

const site = useDemoSite();
const only = (pattern, pairs) => pairs.filter((pair) => pattern.test(pair));

test("the simple list posts its rows from 0, in the order on screen", async () => {
  const form = await site.open("/simple");
  await form.press([0], "Remove");
  await form.press([], "Add item");
  await form.fill([2], { Name: "<b>Stove</b>", Quantity: 4 });
  await form.press([2], "Up");
  assert.deepEqual(await form.post(), [
    "Items[0].Name=Sleeping bag",
    "Items[0].Quantity=2",
    "Items[1].Name=<b>Stove</b>",
    "Items[1].Quantity=4",
    "Items[2].Name=Head torch",
    "Items[2].Quantity=2",
  ]);
});

test("in the table, ids stay with their entries and a duplicate has none", async () => {
  const form = await site.open("/table");
  await form.press([0], "Remove");
  await form.fill([0], { Task: "Design" });
  await form.press([0], "Duplicate");
  await form.press([1], "Bill entry");
  assert.deepEqual(only(/\.(Id|Task|Billable)=/, await form.post()), [
    "Entries[0].Id=42",
    "Entries[0].Task=Design",
    "Entries[0].Billable=true",
    "Entries[0].Billable=false",
    "Entries[1].Task=Design",
    "Entries[1].Billable=false",
    "Entries[2].Id=43",
    "Entries[2].Task=Support",
    "Entries[2].Billable=false",
  ]);
});

test("nested rows follow the course that holds them", async () => {
  const form = await site.open("/nested");
  await form.press([1], "Duplicate");
  await form.press([2, 0], "Small");
  await form.press([2, 0], "Add extra");
  await form.fill([2, 0, 1], { Extra: "Truffle" });
  await form.press([2, 0, 1], "Up");
  await form.press([0], "Remove");
  assert.deepEqual(only(/Portion|Extras/, await form.post()), [
    "Courses[0].Dishes[0].Portion=Large",
    "Courses[0].Dishes[0].Extras[0]=Parmesan",
    "Courses[1].Dishes[0].Portion=Small",
    "Courses[1].Dishes[0].Extras[0]=Truffle",
    "Courses[1].Dishes[0].Extras[1]=Parmesan",
  ]);
});

test("keyed rows keep the server's keys, and a new row gets its own", async () => {
  const form = await site.open("/keyed");
  await form.press([0], "Remove");
  await form.press([0], "Down");
  await form.press([], "Add stop");
  await form.fill([2], { City: "Bilbao" });
  const pairs = only(/Index|City/, await form.post());
  const [, key] = pairs[4].match(/^Stops\.Index=([a-z].*)/i);
  assert.deepEqual(pairs, [
    "Stops.Index=vgo",
    "Stops[vgo].City=Vigo",
    "Stops.Index=opo",
    "Stops[opo].City=Porto",
    `Stops.Index=${key}`,
    `Stops[${key}].City=Bilbao`,
  ]);
});

test("one partial posts two addresses, each with its own radio choice", async () => {
  const form = await site.open("/addresses");
  await form.fill([1], { City: "Hull" });
  assert.deepEqual(await form.post(), [
    "Billing.Street=1 Market Square",
    "Billing.City=Leeds",
    "Billing.Kind=Business",
    "Shipping.Street=22 Mill Lane",
    "Shipping.City=Hull",
    "Shipping.Kind=Home",
  ]);
});
