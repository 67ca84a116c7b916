import { expect } from "@open-wc/testing";
import { box, field, hidden, input, lines, load, posted, select, set, stored } from "./support.js";

const title = input("Title");

async function leaveDraft(attributes) {
  const { draft } = await load(title, attributes);
  set("Title", "mine");
  expect(draft.dirty).to.equal(true);
}

/** Replaces a member for the time of `run`. */
async function withMember(owner, name, descriptor, run) {
  const original = Object.getOwnPropertyDescriptor(owner, name);
  Object.defineProperty(owner, name, { configurable: true, ...descriptor });
  try {
    await run();
  } finally {
    Object.defineProperty(owner, name, original);
  }
}

function refuse() {
  throw new DOMException("Refused.", "SecurityError");
}

describe("storage", () => {
  it("is the tab's, unless local is asked for", async () => {
    await leaveDraft();
    expect([sessionStorage.length, localStorage.length]).to.deep.equal([1, 0]);
    await leaveDraft('storage="local"');
    expect(localStorage.length).to.equal(1);
  });

  for (const [attributes, hours] of [
    ["", 24],
    ['expires="2"', 2],
  ]) {
    it(`keeps a local draft for ${hours} hours`, async () => {
      const local = `storage="local" ${attributes}`;
      await leaveDraft(local);
      const start = Date.now();
      for (const [minutes, isKept] of [
        [-5, true],
        [5, false],
      ]) {
        await withMember(Date, "now", { value: () => start + (hours * 60 + minutes) * 60_000 }, async () => {
          const { draft } = await load(title, local);
          expect([!draft.hidden, localStorage.length > 0]).to.deep.equal([isKept, isKept]);
        });
      }
    });
  }

  it("that is full fires one bound-error, and is used again when it has room", async () => {
    const { draft } = await load(title);
    const errors = [];
    draft.addEventListener("bound-error", ({ error }) => errors.push(error.cause.name));
    for (let size = 2 ** 22; size >= 1; size /= 2) {
      try {
        for (;;) sessionStorage.setItem(`filler ${sessionStorage.length}`, "x".repeat(size));
      } catch {}
    }
    for (const text of ["a", "ab"]) {
      set("Title", text);
      expect(draft.dirty).to.equal(true);
    }
    expect(errors).to.deep.equal(["QuotaExceededError"]);
    sessionStorage.clear();
    expect(draft.dirty).to.equal(true);
    expect(stored()).to.contain('"ab"');
  });

  it("that is blocked fires bound-error, and dirty still works", () =>
    withMember(window, "sessionStorage", { get: refuse }, async () => {
      const { draft } = await load(title);
      const errors = [];
      draft.addEventListener("bound-error", ({ error }) => errors.push(error.message));
      set("Title", "mine");
      expect(draft.dirty).to.equal(true);
      expect(errors).to.deep.equal(["The draft was not saved: the browser's storage is full or blocked."]);
      draft.markSaved();
      expect(draft.dirty).to.equal(false);
    }));

  const damages = {
    "cut short": (json) => json.slice(0, -9),
    "not an object": () => "null",
    "a value of the wrong type": (json) => json.replace('["mine"]', "[{}]"),
    "a row that its baseline lacks": (json) => json.replace('"edits":{', '"edits":{"lists":{"L":[{"from":3}]},'),
  };
  for (const [damage, rewrite] of Object.entries(damages)) {
    it(`loses a draft that is damaged: ${damage}`, async () => {
      await leaveDraft();
      const [[slot, json]] = Object.entries(sessionStorage);
      sessionStorage.setItem(slot, rewrite(json));
      expect([(await load(title)).draft.hidden, stored()]).to.deep.equal([true, ""]);
    });
  }

  it("keeps a draft of a later version, and what others stored", async () => {
    sessionStorage.setItem("bound-draft:order:1", '{"version":2}');
    sessionStorage.setItem("other", "{");
    expect([(await load(title)).draft.hidden, sessionStorage.length]).to.deep.equal([true, 2]);
  });

  it("cannot make a draft write a secret field", async () => {
    const markup = `${title}<input type="password" name="Word">${hidden("RowVersion", "")}`;
    const first = await load(markup);
    set("Title", "mine");
    expect(first.draft.dirty).to.equal(true);
    const [[slot, json]] = Object.entries(sessionStorage);
    sessionStorage.setItem(
      slot,
      json.replace('"Title":{', '"Word":{"values":["x"]},"RowVersion":{"values":["x"]},"Title":{'),
    );
    const { draft, form } = await load(markup);
    await draft.restore();
    expect(posted(form)).to.deep.equal(["Title=mine", "Word=", "RowVersion="]);
  });

  it("opens a draft of version 1", async () => {
    const content = (prefix, id) =>
      (id ? hidden(`${prefix}.Id`, id) : "") +
      input(`${prefix}.Sku`, id) +
      lines(id ? ["x"] : [], { name: `${prefix}.Parts` });
    const markup =
      title + box("Rush") + select("City", [""]) + lines(["a", "b", "c"], { content }) + lines(["t"], { name: "Tags" });
    const file = await fetch(new URL("version-1.json", import.meta.url));
    sessionStorage.setItem("bound-draft:order:1", await file.text());
    const { draft, form } = await load(markup);
    expect((await draft.restore()).skipped).to.deep.equal([]);
    expect(posted(form)).to.deep.equal([
      ...["Title=Spring order", "Rush=true", "City=47"],
      ...["Lines[0].Id=c", "Lines[0].Sku=c", "Lines[0].Parts[0].Sku=y"],
      ...["Lines[1].Id=b", "Lines[1].Sku=b", "Lines[1].Parts[0].Sku=x"],
      ...["Lines[2].Sku=new", "Tags[0].Sku=u"],
    ]);
    expect(field("City").selectedOptions[0].text).to.equal("Oslo");
  });
});

describe("wrong markup", () => {
  it("gets a console error that says what to write", async () => {
    const errors = [];
    await withMember(console, "error", { value: (message) => errors.push(message) }, async () => {
      await load(title, 'storage="disk" expires="soon"');
      document.body.appendChild(document.createElement("bound-draft")).remove();
    });
    expect(errors).to.deep.equal([
      '<bound-draft>: storage="disk" is not valid. Use "session" or "local".',
      '<bound-draft>: expires="soon" is not valid. Use a number of hours above 0.',
      "<bound-draft> is not in a form. Put it inside the <form> whose changes it should keep.",
    ]);
  });
});
