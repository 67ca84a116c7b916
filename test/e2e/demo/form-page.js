import assert from "node:assert/strict";
import axe from "axe-core";
import { findControl, findRow, readMessages, readScreen } from "./in-page.js";

/** Works a form as a person does. A `path` is a row's position at each level: `[1, 0]`, or `[]` for the form. */
export class FormPage {
  constructor(page) {
    this.page = page;
  }

  async control(path, text) {
    const row = await this.page.evaluateHandle(findRow, path);
    const control = await row.evaluateHandle(findControl, text);
    await control.evaluate((element) => element.scrollIntoView({ block: "center" }));
    return control;
  }

  /** Clicks a button, checkbox or radio. */
  async press(path, text) {
    await (await this.control(path, text)).click();
  }

  /** Types into fields by their labels. */
  async fill(path, values) {
    for (const [label, value] of Object.entries(values)) {
      const field = await this.control(path, label);
      // Which keys pick a date or an option depends on the machine.
      if (await field.evaluate((element) => element.matches("select, [type=date]"))) {
        await field.evaluate((element, text) => {
          element.value = [...(element.options ?? [])].find((option) => option.text === text)?.value ?? text;
          element.dispatchEvent(new Event("change", { bubbles: true }));
        }, value);
        continue;
      }
      await field.focus();
      await field.evaluate((element) => element.select());
      await this.page.keyboard.press("Backspace");
      await this.page.keyboard.type(String(value));
      await field.evaluate((element) => element.blur());
    }
  }

  /** Presses the form's add button, and waits for a row that the server has to send. */
  async fetchRow(text) {
    const count = await this.page.$$eval("bound-row", (rows) => rows.length);
    await this.press([], text);
    await this.page.waitForFunction((count) => document.querySelectorAll("bound-row").length > count, {}, count);
  }

  screen() {
    return this.page.evaluate(readScreen);
  }

  /** Waits first for any remote rule that is still out. */
  async expectMessages(expected) {
    await this.page.waitForFunction(() => !globalThis.jQuery?.active);
    assert.deepEqual(await this.page.evaluate(readMessages), expected);
  }

  /** Submits, and waits for the server's answer. */
  async submit(text = "Save") {
    await Promise.all([this.page.waitForNavigation(), this.press([], text)]);
  }

  /** Presses Save, and checks that the browser itself refuses, with these messages. */
  async expectRefusal(messages) {
    const seen = await this.page.evaluateHandle(() => {
      const events = [];
      addEventListener("submit", (event) => events.push(event), { capture: true, once: true });
      return events;
    });
    await this.press([], "Save");
    await this.expectMessages(messages);
    assert.ok(await seen.evaluate(([event]) => event.defaultPrevented), "The form was posted.");
  }

  /** Submits to a Razor site, and gives the model that it bound. */
  async save() {
    await this.submit();
    const saved = await this.page.$("#saved");
    assert.ok(
      saved,
      `Nothing was saved.\n${await this.page.$eval("body", (body) => body.textContent.replace(/\s+/g, " "))}`,
    );
    return JSON.parse(await saved.evaluate((element) => element.textContent));
  }

  /** Saves, checks that the server bound what was on screen, and gives that. */
  async saveWhatIsOnScreen() {
    const screen = await this.screen();
    assert.deepEqual(await this.save(), screen);
    return screen;
  }

  /** Submits to the demo server, and gives what arrived as "name=value". */
  async post() {
    await this.submit("Post");
    return this.page.$$eval("#received tbody tr", (rows) =>
      rows.map((row) => [...row.cells].map((cell) => cell.textContent).join("=")),
    );
  }

  async expectAccessible() {
    if (!(await this.page.evaluate(() => "axe" in globalThis))) await this.page.evaluate(axe.source);
    const violations = await this.page.evaluate(async () => {
      // Describing every element that passed takes longer than the checks.
      const results = await globalThis.axe.run({ preload: false, resultTypes: ["violations"] });
      return results.violations;
    });
    assert.deepEqual(
      violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html)}`),
      [],
    );
  }

  /** The inspector's result for the form as it stands. */
  inspect() {
    return this.page.$eval("bound-inspector", async (inspector) => {
      await inspector.updateComplete;
      const { model, valid, findings } = inspector.result;
      return { model, valid, problems: findings.filter((finding) => finding.severity !== "info") };
    });
  }
}
