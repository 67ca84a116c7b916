// Random edits and morphs on a list whose rows may post nothing, with soft delete and with stable ids.
import { expect, fixtureCleanup } from "@open-wc/testing";
import fc from "fast-check";
import { Idiomorph } from "idiomorph";
import { expectSoundIds, formWith, hidden, input, lines } from "./support.js";

const CHOICES = ["y", "n"];

/** A saved record has an id. A new one has only radios and a note that is disabled while it is blank. */
function content(prefix, record = {}) {
  const radios = CHOICES.map(
    (value) =>
      `<input type="radio" name="${prefix}.Answer" value="${value}" ${value === record.Answer ? "checked" : ""}>`,
  );
  const saved = record.Id ? hidden(`${prefix}.Id`, record.Id) + hidden(`${prefix}.Gone`, !!record.Gone) : "";
  return `<b data-bound-number></b>${saved}${radios.join("")}${input(`${prefix}.Note`, record.Note, record.Note ? "" : "disabled")}`;
}

/** Reads a post as the servers do: from 0 up to the first index that is missing, or by `.Index`. */
function bind(data) {
  const keys = data.getAll("Lines.Index");
  const has = (key) => [...data.keys()].some((name) => name.startsWith(`Lines[${key}].`));
  if (!keys.length) while (has(keys.length)) keys.push(keys.length);
  const unread = [...data.keys()].filter((name) => !keys.some((key) => name.startsWith(`Lines[${key}].`)));
  expect(unread.filter((name) => name !== "Lines.Index")).to.deep.equal([]);
  return keys.map((key) => {
    const [Id, Answer, Note, Gone] = ["Id", "Answer", "Note", "Gone"].map((name) => data.get(`Lines[${key}].${name}`));
    return describeRecord({ Id, Answer, Note, Gone: Gone === "true" });
  });
}

const describeRecord = ({ Id, Answer, Note, Gone }) => [Id, Answer, Note, Gone && "gone"].filter(Boolean).join(" ");
const withoutTrailingBlanks = (texts) => texts.slice(0, texts.findLastIndex(Boolean) + 1);

/** Each edit changes the page and the records alike. `live` are the records that are not deleted. */
const edits = {
  add({ list }, live, at) {
    list.addRow({}, { at });
    live.splice(at, 0, {});
  },
  answer({ list }, live, at, to) {
    live[at].Answer = CHOICES[to % 2];
    list.rows[at].querySelector(`[value=${live[at].Answer}]`).click();
  },
  clearByScript({ list }, live, at) {
    live[at].Answer = undefined;
    for (const radio of list.rows[at].querySelectorAll("[type=radio]")) radio.checked = false;
  },
  toggleNote({ list }, live, at) {
    live[at].Note = live[at].Note ? undefined : "note";
    Object.assign(list.rows[at].querySelector("label + input"), {
      disabled: !live[at].Note,
      value: live[at].Note ?? "",
    });
  },
  move({ list }, live, at, to) {
    list.moveRow(at, to);
    live.splice(to, 0, ...live.splice(at, 1));
  },
  remove(page, live, at) {
    page.list.removeRow(at);
    const [record] = live.splice(at, 1);
    if (page.isSoft && record.isSaved) page.deleted.push({ ...record, Gone: true });
  },
  removeAndRestore({ list }, live, at, to) {
    const row = list.rows[at];
    list.removeRow(row);
    list.restoreRow(row, { at: to });
    live.splice(to, 0, ...live.splice(at, 1));
  },
  removeFromOutside({ list }, live, at) {
    list.rows[at].remove();
    live.splice(at, 1);
  },
  /** The server saves the live records, with some other answers, and its page is morphed in. */
  morph(page, live, at, to) {
    const records = live.map((record, place) => ({ ...record, Id: place % 2 ? record.Id : `${++page.lastId}` }));
    records[at].Answer = CHOICES[to % 2];
    page.show(records);
    Idiomorph.morph(page.form, page.markup(), { morphStyle: "innerHTML" });
    page.idsSeen.clear();
    live.splice(0, Infinity, ...structuredClone(page.rendered));
  },
  reset(page, live) {
    page.form.reset();
    page.deleted = [];
    live.splice(0, Infinity, ...structuredClone(page.rendered));
    // A reset brings back values, and not what a script disabled.
    for (const note of page.list.querySelectorAll("label + input")) note.disabled = !note.value;
  },
};

async function open(attributes) {
  const page = {
    isSoft: attributes.includes("delete-field"),
    lastId: 2,
    idsSeen: new Map(),
    markup: () => lines(page.rendered, { content, attributes }),
    show(records) {
      // A record that the server rendered counts as saved, with or without an id.
      page.rendered = records.map((record) => ({ ...record, isSaved: true }));
      page.deleted = [];
    },
  };
  page.show([
    { Id: "1", Answer: "y" },
    { Id: "2", Note: "note" },
  ]);
  return Object.assign(page, await formWith(page.markup()));
}

function expectStableIds({ list, idsSeen }) {
  for (const element of list.querySelectorAll("[id]")) {
    if (idsSeen.has(element)) expect(element.id).to.equal(idsSeen.get(element));
    else expect([...idsSeen.values()]).not.to.include(element.id);
    idsSeen.set(element, element.id);
  }
}

const step = fc.record({ edit: fc.constantFrom(...Object.keys(edits)), at: fc.nat(), to: fc.nat() });

describe("random edits and morphs", () => {
  for (const attributes of ["", 'ids="stable"', 'index="keyed"'].flatMap((one) => [
    one,
    `${one} delete-field="Gone"`,
  ])) {
    it(`post what is on screen (${attributes.trim() || "sequential"})`, async () => {
      const holds = async (steps) => {
        const page = await open(attributes);
        const live = structuredClone(page.rendered);
        for (const { edit, at, to } of steps) {
          const count = live.length || 1;
          edits[live.length ? edit : "add"](page, live, at % count, to % count);

          const bound = bind(new FormData(page.form));
          const isGone = (text) => text.endsWith("gone");
          expect(withoutTrailingBlanks(bound.filter((text) => !isGone(text)))).to.deep.equal(
            withoutTrailingBlanks(live.map(describeRecord)),
          );
          expect(bound.filter(isGone)).to.have.members(page.deleted.map(describeRecord));
          expect(page.list.rows.map((row) => row.firstChild.textContent)).to.deep.equal(
            live.map((_, place) => `${place + 1}`),
          );
          expectSoundIds(page.form);
          if (attributes.includes("stable")) expectStableIds(page);
        }
      };
      const runs = fc.array(step, { maxLength: 20, size: "max" });
      await fc.assert(fc.asyncProperty(runs, holds).afterEach(fixtureCleanup), { seed: 2026, numRuns: 50 });
    });
  }
});
