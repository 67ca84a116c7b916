const COMMAND = process.platform === "darwin" ? "Meta" : "Control";

/** The order grid of the demo or the Razor app, worked with real keys, pointer and clipboard. */
export class GridPage {
  constructor(page) {
    this.page = page;
  }

  async cell(position, key) {
    return (await this.row(position)).$(`[name$=".${key}"]`);
  }

  row(position) {
    return this.page.evaluateHandle((at) => document.querySelector("bound-list").rows.at(at), position);
  }

  /** Presses chords such as "Control+z" in turn. */
  async press(...chords) {
    for (const keys of chords.map((chord) => chord.split("+"))) {
      for (const key of keys) await this.page.keyboard.down(key);
      for (const key of keys.reverse()) await this.page.keyboard.up(key);
    }
  }

  /** Puts rows on the browser's clipboard as Excel writes them, and pastes them into a cell. */
  async paste(position, key, rows) {
    const text = rows.map((cells) => `${cells.join("\t")}\r\n`).join("");
    await this.page.evaluate((copied) => {
      const write = (event) => {
        event.clipboardData.setData("text/plain", copied);
        event.preventDefault();
      };
      document.addEventListener("copy", write, { once: true });
      const field = document.querySelector("[name$='.Sku']");
      field.focus();
      field.select();
    }, text);
    await this.#edit("c", "Copy");
    await (await this.cell(position, key)).focus();
    await this.#edit("v", "Paste");
  }

  /** Copies the selected range, and pastes it into a cell. */
  async copyTo(position, key) {
    await this.#edit("c", "Copy");
    await (await this.cell(position, key)).click();
    await this.#edit("v", "Paste");
  }

  /** Presses the import button, and gives the grid's file picker a file. */
  async importFile(path) {
    // Puppeteer cannot answer Firefox's dialog, so the picker is put on the page in place of opening it.
    await this.page.evaluate(() => {
      HTMLInputElement.prototype.click = function () {
        document.body.append(Object.assign(this, { id: "picker", hidden: true }));
      };
    });
    await this.page.click("[data-bound-action=import]");
    await (await this.page.$("#picker")).uploadFile(path);
  }

  /** The middle of a row's handle, scrolled into view. */
  async handlePoint(position) {
    const handle = await (await this.row(position)).$("[data-bound-handle]");
    await handle.evaluate((element) => element.scrollIntoView({ block: "nearest" }));
    return handle.clickablePoint();
  }

  async drag(from, to) {
    const [start, end] = [await this.handlePoint(from), await this.handlePoint(to)];
    await this.page.mouse.move(start.x, start.y);
    await this.page.mouse.down();
    await this.page.mouse.move(end.x, end.y, { steps: 4 });
    await this.page.mouse.up();
  }

  /** What each row shows, by its place in the table and not by its names. */
  screen() {
    const shown = (field) =>
      field.type === "checkbox" ? field.checked : (field.selectedOptions?.[0].text ?? field.value);
    return this.page.evaluate(`[...document.querySelectorAll("tbody tr")].map((row) =>
      [...row.querySelectorAll("input:not([type=hidden]), select")].map(${shown}))`);
  }

  async skus() {
    return (await this.screen()).map(([sku]) => sku);
  }

  total() {
    return this.page.$eval("#total", (output) => new Promise(requestAnimationFrame).then(() => output.value));
  }

  // On macOS, Chrome edits only when the command is named.
  async #edit(key, command) {
    await this.page.keyboard.down(COMMAND);
    await this.page.keyboard.press(key, COMMAND === "Meta" ? { commands: [command] } : {});
    await this.page.keyboard.up(COMMAND);
  }
}
