import assert from "node:assert/strict";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { describe, essence } from "../servers/values/preview.js";
import { readRecording } from "../servers/values/recording.js";
import { browserName, launchBrowser } from "../support/browser.js";

const script = fileURLToPath(new URL("../../dist/bound-binder.js", import.meta.url));

test(`with the Intl of ${browserName}, values and rules get the real servers' answers`, async (t) => {
  const recorded = [...readRecording("values"), ...readRecording("values-rules")];
  const browser = await launchBrowser({ lightweight: true, env: { ...process.env, TZ: "Asia/Kathmandu" } });
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.addScriptTag({ path: script });

  const posts = recorded.map((post) => ({ ...post, answer: undefined, model: describe(post.server, post.type) }));
  const results = await page.evaluate((json) => {
    const bound = JSON.parse(json).map(({ body, model, server, culture, time }) => {
      Date.now = () => time;
      return BoundList.bind(body, { model, server, culture });
    });
    return JSON.stringify(bound);
  }, JSON.stringify(posts));

  for (const [at, result] of JSON.parse(results).entries()) {
    assert.deepEqual({ ...recorded[at], answer: essence(result) }, recorded[at]);
  }
});
