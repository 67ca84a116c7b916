// What <bound-draft> costs: on each keystroke, against one `new FormData`, and when it saves.
import { join } from "node:path";
import { root } from "../../scripts/run.mjs";
import { median, reportRatio } from "../support/bench.js";
import { launchBrowser } from "../support/browser.js";
import { formOf, hidden, input, lines, pageOf } from "../support/markup.js";
import { startSiteServer } from "../support/site-server.js";

const ROUNDS = 11;
const KEYSTROKES = 200;
const [SMALL, LARGE] = [1000, 4000];

const content = (prefix, id) =>
  hidden(`${prefix}.Id`, id) + ["Sku", "Name", "Qty", "Price"].map((name) => input(`${prefix}.${name}`, id)).join("");

function pageWith(count) {
  const ids = Array.from({ length: count }, (_, at) => at + 1);
  return pageOf(formOf(`<bound-draft hidden></bound-draft>${lines(ids, { content })}`), "");
}

/** Runs in the page. A keystroke's time includes the event itself, and the list's handlers. */
async function measure(keystrokes) {
  const form = document.forms[0];
  const draft = document.querySelector("bound-draft");
  const fields = [...form.querySelectorAll("[name$=Sku]")];
  const timeOf = async (action) => {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const start = performance.now();
    await action();
    return performance.now() - start;
  };

  // Every row is edited, so that a save has the most to write.
  const text = `${Math.random()}`;
  for (const field of fields) field.value = text;
  const save = await timeOf(() => draft.dirty);
  const saved = Object.values(sessionStorage).join().split(text).length - 1;
  if (saved !== fields.length) throw new Error(`Only ${saved} of ${fields.length} rows were saved.`);

  const typing = await timeOf(async () => {
    for (let key = 0; key < keystrokes; key++) {
      await fields.at(-1).dispatchEvent(new InputEvent("input", { bubbles: true }));
    }
  });
  if (!draft.dirty) throw new Error("The edits were not noticed.");
  return { save, keystroke: typing / keystrokes, formData: await timeOf(() => new FormData(form)) };
}

const site = { routes: {}, posts: [] };
const server = await startSiteServer(site);
const browser = await launchBrowser();
try {
  const times = {};
  for (const count of [SMALL, LARGE]) {
    site.routes["/form"] = pageWith(count);
    const page = await browser.newPage();
    await page.goto(`${site.origin}/form`);
    for (const part of ["list", "draft"]) await page.addScriptTag({ path: join(root, `dist/bound-${part}.js`) });
    const samples = [];
    for (let round = 0; round < ROUNDS; round++) samples.push(await page.evaluate(measure, KEYSTROKES));
    await page.close();

    const [save, keystroke, formData] = ["save", "keystroke", "formData"].map((name) =>
      median(samples.map((sample) => sample[name])),
    );
    times[count] = { save, keystroke, formData };
    console.log(
      `${count} rows: keystroke ${keystroke.toFixed(3)} ms, new FormData ${formData.toFixed(1)} ms, save ${save.toFixed(1)} ms`,
    );
  }
  reportRatio("a keystroke at 1,000 rows, to new FormData", times[SMALL].keystroke / times[SMALL].formData, {
    atMost: 0.1,
  });
  // Linear would be 4, and quadratic 16.
  reportRatio("saving 4,000 rows, to 1,000", times[LARGE].save / times[SMALL].save, { atMost: 6 });
} finally {
  await browser.close();
  server.close();
}
