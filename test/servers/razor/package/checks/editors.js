import assert from "node:assert/strict";
import { it } from "node:test";
import { fileURLToPath } from "node:url";
import { click, decoded, getText, messages, submitUnchecked, type } from "./support.js";

const controls = ({ page }) =>
  page.$$eval("form :is(input:not([type=hidden]), select, textarea)", (fields) =>
    fields.map(
      (field) =>
        `${field.labels[0]?.textContent ?? field.ariaLabel}: ${field.type}${field.readOnly ? " readonly" : ""}`,
    ),
  );

export function checkEditors(site, start) {
  it("follow the attributes on the model, and are accessible", async () => {
    const form = await site.open("/Forms/Editor");
    assert.deepEqual(await controls(form), [
      "Full name: text",
      "Notes <b>: textarea",
      "Number: text readonly",
      "Email: email",
      "Rating: select-one",
      "Born: date",
      "Starts: time",
      "Level: select-one",
      "Days: select-multiple",
      "Agreed: select-one",
      "Active: checkbox",
      "Photo: file",
      "City: text",
      "Floor: number",
      "Tags, row 1: text",
      "a]b: number",
    ]);
    assert.equal(await form.page.$eval("#Level", (select) => select.selectedOptions[0].text), "Very high");
    await form.expectAccessible();
  });

  it("save an untouched model as it was", async () => {
    const form = await site.open("/Forms/Editor?culture=de-DE");
    const { Internal, Number: _number, Role, PhotoName, ...saved } = await form.save();
    assert.deepEqual(saved, {
      Notes: "one\r\ntwo </textarea>",
      Name: '"><script>alert(1)</script>',
      Stamp: "s-1",
      Email: null,
      Rating: 2,
      Born: "1990-03-04",
      Starts: "09:30:00",
      Level: "High",
      Days: "Monday, Friday",
      Agreed: null,
      Active: false,
      Home: { City: null, Floor: 3 },
      Tags: ["red"],
      Visits: null,
      Scores: { "a]b": 3 },
    });
  });

  it("add records with their defaults to a null list, and upload a file", async () => {
    const form = await site.open("/Forms/Editor");
    await click(form, "Add row to Visits");
    await click(form, "Add row to Visits");
    await click(form, "Add row to Rooms");
    await form.expectAccessible();
    assert.ok(await form.page.$("[name='Visits[1].Place'][data-val-required='The Where field is required.']"));
    await type(form, "Visits[0].Place", "Bath");
    await type(form, "Visits[1].Place", "Rye");
    await type(form, "Visits[0].Rooms[0]", "12");
    await form.page.select("#Days");
    await form.page.select("#Agreed", "false");
    await (await form.page.$("#Photo")).uploadFile(fileURLToPath(import.meta.url));

    const { Visits, Days, Agreed, PhotoName } = await form.save();
    assert.deepEqual([Days, Agreed, PhotoName], ["None", false, "editors.js"]);
    assert.notEqual(Visits[0].Code, Visits[1].Code);
    assert.deepEqual(
      Visits.map(({ Code, ...visit }) => visit),
      [
        { Place: "Bath", Nights: 4, Level: "High", Rooms: [12] },
        { Place: "Rye", Nights: 4, Level: "High", Rooms: [] },
      ],
    );
  });

  it("come back from a failed post as they were left", async () => {
    const form = await site.open("/Forms/Editor");
    const pairs = () =>
      form.page.$eval("form", (element) =>
        [...new FormData(element)].filter(([name]) => !/Token|Photo/.test(name)).map((pair) => pair.join("=")),
      );
    await type(form, "Name", "");
    await form.page.select("#Days", "2");
    const posted = await pairs();
    await submitUnchecked(form);
    assert.deepEqual(await pairs(), posted);
    assert.deepEqual(await messages(form), { Name: "The Full name field is required." });
  });

  it("keep every value of the less common kinds of lists and cells", async () => {
    const form = await site.open("/Forms/Ledger?culture=de-DE");
    await form.expectAccessible();
    assert.equal(await form.page.$eval("[name='Lines[0].Deleted']", (field) => field.type), "hidden");
    assert.equal(await form.page.$eval("form", ({ dataset }) => dataset.boundCulture), "de-DE");
    const { Postings, Levels, Matrix, Lines, Office } = await form.save();
    assert.deepEqual(Postings, [
      {
        Key: "11111111-2222-3333-4444-555555555555",
        Removed: null,
        Text: "Rent",
        Origin: "",
        Position: 0,
        At: "2026-03-04T05:06:07.89",
        Zoned: "2026-03-04T05:06:07+02:00",
        Took: "1.02:03:04",
        Rate: 0.1 + 0.2,
        Drift: -1.25e-7,
        Version: "AQL6",
        Place: { City: "Bonn", Floor: 3 },
        Folders: [{ Name: "a", Children: [{ Name: "b", Children: [] }] }],
      },
    ]);
    assert.deepEqual([Levels, Matrix, Lines[0].Id, Office.City], [["High"], [[1, 2], [3]], 5, "Ulm"]);
  });

  it("grow a tree in a new row of a keyed grid, beside a deleted row", async () => {
    const form = await site.open("/Forms/Ledger");
    await click(form, "Add row to Postings");
    await form.press([1], "Add row");
    await form.press([1, 0], "Add row");
    await form.press([1, 0, 0], "Add row");
    await form.page.$$eval("bound-grid tr:nth-of-type(2) :is([name$=txt], [name$=Name])", (fields) => {
      for (const [at, field] of fields.entries()) field.value = `n${at}`;
    });
    await click(form, "Remove row 1 of Postings");
    const [old, added] = (await form.save()).Postings;
    assert.deepEqual([old.Removed, added.Text, added.Position], [true, "n0", 0]);
    assert.deepEqual(added.Folders, [
      { Name: "n1", Children: [{ Name: "n2", Children: [{ Name: "n3", Children: [] }] }] },
    ]);
  });

  it("take the app's own classes and texts", async (t) => {
    const app = await start("Development", "--Customized=true");
    t.after(app.close);
    const html = decoded(await getText(`${app.origin}/Forms/Grid`));
    for (const text of ['class="own-input"', ">More</button>", ">Entfernen</button>"])
      assert.ok(html.includes(text), text);
    assert.doesNotMatch(html, /form-control/);
  });
}
