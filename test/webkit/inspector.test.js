import assert from "node:assert/strict";
import { test } from "node:test";
import { input, script } from "../support/markup.js";
import { useWebKit } from "./support/site.js";

const site = useWebKit();
const INSPECTOR = `<bound-inspector open><script type="text/csharp">
  public class Order { public List<Line> Lines { get; set; } }
  public class Line { [Range(1, 99)] public int Qty { get; set; } }
</script></bound-inspector>`;

const open = (fields) => site.open(fields + INSPECTOR, script("dist/bound-inspector.js"));

/** Waits until the panel shows a text, and gives the inspector's result. */
function resultOnceShown(text) {
  return site.tab.waitFor((expected) => {
    const { shadowRoot, result } = document.querySelector("bound-inspector");
    if (!shadowRoot.textContent.includes(expected)) return undefined;
    return { model: result.model, valid: result.valid, codes: result.findings.map(({ code }) => code) };
  }, text);
}

test("the panel binds the form to its C# model, and finds a gap", async () => {
  await open(input("Lines[0].Qty", 1) + input("Lines[2].Qty", 3));
  const { model, codes } = await resultOnceShown("Lines[2]");
  assert.deepEqual(model, { Lines: [{ Qty: 1 }] });
  assert.deepEqual(codes, ["index-gap"]);
});

test("it follows what is typed, and shows the server's error", async () => {
  const tab = await open(input("Lines[0].Qty", 1));
  await tab.click("[name$=Qty]");
  await tab.type("00");
  const { model, valid } = await resultOnceShown("must be between 1 and 99");
  assert.deepEqual(model, { Lines: [{ Qty: 100 }] });
  assert.equal(valid, false);
});

test("a click opens another tab", async () => {
  const tab = await open(input("Lines[0].Qty", 1));
  const requestTab = await tab.waitFor(() =>
    [...document.querySelector("bound-inspector").shadowRoot.querySelectorAll("[role=tab]")].find((one) =>
      one.textContent.includes("Request"),
    ),
  );
  await tab.click(requestTab);
  assert.equal(await tab.evaluate((clicked) => clicked.getAttribute("aria-selected"), requestTab), "true");
});
