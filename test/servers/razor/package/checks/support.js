const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"' };

/** HTML with its character references resolved, for matching messages. */
export const decoded = (html) =>
  html
    .replace(/&#x(\w+);/g, (_, code) => String.fromCodePoint(Number.parseInt(code, 16)))
    .replace(/&(amp|lt|gt|quot);/g, (_, name) => ENTITIES[name]);

export const getText = async (url, options) => (await fetch(url, options)).text();

export const post = (url, pairs, options) =>
  fetch(url, { method: "POST", body: new URLSearchParams(pairs), ...options });

/** Posts as a browser would after it opened the page: with that page's antiforgery token and cookie. */
export async function postWithToken(url, pairs) {
  const page = await fetch(url);
  const [, token] = /name="__RequestVerificationToken"[^>]* value="([^"]+)"/.exec(await page.text());
  const cookie = page.headers.getSetCookie().map((line) => line.split(";")[0]);
  return post(url, [...pairs, ["__RequestVerificationToken", token]], { headers: { cookie: cookie.join("; ") } });
}

/** The pairs of `count` rows, each with the fields that `fieldsOf` gives for its index. */
export const rows = (list, count, fieldsOf) =>
  Array.from({ length: count }, (_, at) =>
    Object.entries(fieldsOf(at)).map(([name, value]) => [`${list}[${at}]${name && "."}${name}`, value]),
  ).flat();

/** Types into the field with that name. */
export async function type({ page }, name, text) {
  await page.$eval(`[name="${name}"]`, (field) => {
    field.focus();
    field.select();
  });
  await page.keyboard.press("Backspace");
  await page.keyboard.type(text);
  await page.$eval(`[name="${name}"]`, (field) => field.blur());
}

/** Clicks the button that a screen reader calls `label`. */
export async function click({ page }, label) {
  const button = await page.waitForSelector(`button[aria-label="${label}"]`);
  await button.evaluate((element) => element.click());
}

/** The messages on show, by field name. */
export const messages = async ({ page }) =>
  Object.fromEntries(
    await page.$$eval(".field-validation-error", (spans) =>
      spans.filter((span) => span.textContent).map((span) => [span.dataset.valmsgFor, span.textContent]),
    ),
  );

/** Posts past the browser's own validation. */
export const submitUnchecked = ({ page }) =>
  Promise.all([page.waitForNavigation(), page.$eval("form", (form) => form.submit())]);
