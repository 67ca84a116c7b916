// Rows that post nothing and items without a row, as real ASP.NET Core and MVC 5 bind them.
import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { fileURLToPath } from "node:url";
import { box, hidden, input, lines } from "../support/markup.js";
import { formOf, LIST_SCRIPT, pageOf, script, useSite } from "../support/site.js";
import { startHost } from "./support/host.js";

const site = useSite();
const hosts = {};
before(async () => {
  const models = fileURLToPath(new URL("gaps", import.meta.url));
  for (const server of ["core", "mvc5"]) hosts[server] = await startHost(server, { models });
});
after(() => Promise.all(Object.values(hosts).map((host) => host.stop())));

const open = (markup) => site.open(pageOf(formOf(markup), LIST_SCRIPT + script("node_modules/jquery/dist/jquery.js")));
const text = (prefix, value) => input(`${prefix}.Text`, value);

/** Binds what jQuery, FormData and a native submit send, on both servers. */
async function expectBound(read, expected) {
  const serialized = await site.page.evaluate(() => $("form").serialize());
  const built = await site.page.evaluate(() =>
    [...new FormData(document.forms[0])].map(([name, value]) => [name, value.name ?? value]),
  );
  const submitted = (await site.save()).map((pair) => pair.split("="));
  for (const [way, body] of Object.entries({ serialized, built, submitted })) {
    for (const [server, host] of Object.entries(hosts)) {
      const { model, valid, errors } = await host.bind(body, { type: "Quiz" });
      assert.deepEqual([read(model), valid], [expected, true], `${way} on ${server}: ${JSON.stringify(errors)}`);
    }
  }
}

const texts = ({ Lines }) => Lines.map((line) => line.Text);

for (const [kind, silent] of Object.entries({
  "unchosen radios": (prefix) => `<input type="radio" name="${prefix}.Answer" value="1">`,
  "an unticked box": (prefix) => box(`${prefix}.Done`),
  "a disabled field": (prefix) => input(`${prefix}.Text`, "x", "disabled"),
  "an empty multi-select": (prefix) => `<select multiple name="${prefix}.Options"><option>1<option>2</select>`,
  "an empty nested list": (prefix) => lines([], { name: `${prefix}.Parts`, content: text }),
})) {
  test(`a row of ${kind} costs no record, and shifts none`, async () => {
    const page = await open(
      lines(["a", "b"], { content: (prefix, value) => (value ? text(prefix, value) : silent(prefix)) }),
    );
    await page.$eval("bound-list", (list) => list.batch(() => [0, 2].map((at) => list.addRow(null, { at })).length));
    await expectBound(texts, [null, "a", null, "b"]);
  });
}

test("a row with only an empty file input is skipped", async () => {
  const content = (prefix, value) => (value ? text(prefix, value) : `<input type="file" name="${prefix}.Photo">`);
  const page = await open(lines(["a", "b"], { content }));
  await page.$eval("bound-list", (list) => void list.addRow(null, { at: 1 }));
  await expectBound((model) => texts(model).filter(Boolean), ["a", "b"]);
});

test("a scalar that posts nothing is skipped", async () => {
  const content = (name, id) => `<input type="checkbox" name="${name}" value="${id}" ${id === 2 ? "" : "checked"}>`;
  await open(lines([1, 2, 3], { name: "Ids", content }));
  await expectBound(({ Ids }) => Ids, [1, 3]);
});

test("an item without a row binds between the rows", async () => {
  const row = (key, value) => `<bound-row>${text(`Lines[${key}]`, value)}</bound-row>`;
  const page = await open(
    `<bound-list name="Lines">${row(0, "a")}${row(1, "b")}${hidden("Lines[2].Text", "x")}${row(3, "c")}</bound-list>`,
  );
  await page.$eval("bound-list", (list) => list.removeRow(0));
  await expectBound(texts, ["b", "x", "c"]);
});
