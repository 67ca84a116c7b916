// The few W3C WebDriver commands that these tests need. Puppeteer cannot drive WebKit, and the current releases of
// selenium-webdriver and webdriver need Node 22.
import { setTimeout as pause } from "node:timers/promises";

const ELEMENT_ID = "element-6066-11e4-a52e-4f735466cecf";
const TIMEOUT = 60_000;
const KEY_CODES = {
  Backspace: "\uE003",
  Tab: "\uE004",
  Enter: "\uE006",
  Shift: "\uE008",
  Control: "\uE009",
  Alt: "\uE00A",
  Escape: "\uE00C",
  ArrowLeft: "\uE012",
  ArrowUp: "\uE013",
  ArrowRight: "\uE014",
  ArrowDown: "\uE015",
  Delete: "\uE017",
};

export async function send(method, url, body) {
  const response = await fetch(url, { method, body: JSON.stringify(body), signal: AbortSignal.timeout(TIMEOUT) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
  return value;
}

/** Asks until the answer is truthy, and gives it. Asking may fail meanwhile, as it does while a page is replaced. */
export async function until(ask, description) {
  const deadline = Date.now() + TIMEOUT;
  let cause;
  while (Date.now() < deadline) {
    try {
      const answer = await ask();
      if (answer) return answer;
    } catch (error) {
      cause = error;
    }
    await pause(50);
  }
  throw new Error(`Timed out waiting for ${description}`, { cause });
}

/** The browser's tab. Its clicks and keys are real input. */
export class Tab {
  constructor(session) {
    this.session = session;
  }

  #post(command, body = {}) {
    return send("POST", `${this.session}/${command}`, body);
  }

  goto(url) {
    return this.#post("url", { url });
  }

  /** Runs a function in the page, and gives its result. It may be async. */
  evaluate(run, ...args) {
    return this.#post("execute/sync", { script: `return (${run})(...arguments);`, args });
  }

  waitFor(isReady, ...args) {
    return until(() => this.evaluate(isReady, ...args), isReady);
  }

  /** Clicks an element that `evaluate` gave, or the one at a position among a selector's matches. */
  async click(target, at = 0) {
    const find = (selector, position) => document.querySelectorAll(selector)[position];
    const element = typeof target === "string" ? await this.evaluate(find, target, at) : target;
    if (!element) throw new Error(`There is no ${target} at position ${at}.`);
    await this.#post(`element/${element[ELEMENT_ID]}/click`);
  }

  /** Presses chords such as "Control+z" in turn. */
  async press(...chords) {
    for (const chord of chords) await this.#pressTogether(chord.split("+").map((key) => KEY_CODES[key] ?? key));
  }

  async type(text) {
    for (const character of text) await this.#pressTogether([character]);
  }

  #pressTogether(keys) {
    const down = keys.map((value) => ({ type: "keyDown", value }));
    const up = keys.toReversed().map((value) => ({ type: "keyUp", value }));
    return this.#post("actions", { actions: [{ type: "key", id: "keyboard", actions: [...down, ...up] }] });
  }
}
