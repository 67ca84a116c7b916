class Markup extends String {}

function toMarkup(value) {
  if (Array.isArray(value)) return value.map(toMarkup).join("");
  if (value instanceof Markup) return value;
  return String(value).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A template tag that escapes every value but those that it made itself. */
export function html(strings, ...values) {
  return new Markup(String.raw({ raw: strings }, ...values.map(toMarkup)));
}

/** The reply for a page that the server writes. */
export function page(status, title, content, { scripts = [], styles = [] } = {}) {
  const body = html`<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title}</title>
    ${["/demo.css", ...styles].map((href) => html`<link rel="stylesheet" href="${href}">`)}
    ${scripts.map((src) => html`<script src="${src}" defer></script>`)}
  </head>
  <body>
    <header><a href="/">bound-list</a></header>
    <main>
      <h1>${title}</h1>
      ${content}
    </main>
  </body>
</html>`;
  return { status, type: "text/html; charset=utf-8", body: String(body) };
}

export function messagePage(status, title, message) {
  return page(status, title, html`<p class="lead">${message}</p>`);
}

/** A view's fields in a form, with the inspector reading the view's C# model. */
export function viewPage({ title, description, fields, model, csharp, scripts = [], styles }) {
  const content = html`<p class="lead">${description}</p>
      <form method="post" class="card">
        ${fields}
        <div class="actions">
          <button type="submit" class="primary">Post</button>
          <button type="reset">Reset</button>
        </div>
      </form>
      <bound-inspector model="${model}">
        <script type="text/csharp">${new Markup(csharp)}</script>
      </bound-inspector>`;
  return page(200, title, content, {
    scripts: ["/dist/bound-list.js", ...scripts, "/dist/bound-inspector.js"],
    styles,
  });
}
