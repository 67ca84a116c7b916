// Lets a test wait for a page that it reaches by Back or a reload, where a driver's own navigation events differ.

function noteVisits() {
  addEventListener("pageshow", (event) => {
    // Each visit has an object of its own, so that a timer that fires late cannot speak for a later visit.
    const visit = {};
    window.visit = visit;
    // The browser fills in the fields, and the product answers that, before the next task.
    setTimeout(() => {
      visit.source = event.persisted ? "cached" : "loaded";
    });
  });
  // A cached page keeps its variables.
  addEventListener("pagehide", () => delete window.visit);
}

export const VISIT_SCRIPT = `<script>(${noteVisits})()</script>`;
/** A page with this listener is kept out of the back-forward cache. */
export const NO_CACHE_SCRIPT = '<script>addEventListener("unload", () => {})</script>';

/** Runs in the page: "loaded" or "cached", once a page with `VISIT_SCRIPT` is shown. */
export const visitSource = () => window.visit?.source;
/** Runs in the page, before a navigation. */
export const forgetVisit = () => delete window.visit;

/** Runs the script `navigate` in a Puppeteer page, and gives the `visitSource` of the page that it leads to. */
export async function navigateByScript(page, navigate) {
  await page.evaluate(forgetVisit);
  await page.evaluate(`setTimeout(() => ${navigate})`);
  for (;;) {
    // Asking fails while the document is being replaced.
    const source = await page.evaluate(visitSource).catch(() => undefined);
    if (source) return source;
  }
}
