// Markup as Razor writes it, for tests in the browser and in Node.
export const buttons = (...actions) =>
  actions.map((action) => `<button type="button" data-bound-action="${action}">${action}</button>`).join("");

/** A label and a text field, as Razor writes them. */
export function input(name, value = "", attributes = "") {
  const id = name.replace(/[^\w:-]/g, "_").replace(/^[^a-z]/i, "z");
  return `<label for="${id}">${name.split(".").at(-1)}</label><input name="${name}" id="${id}" value="${value}" ${attributes}>`;
}

export const hidden = (name, value) => `<input type="hidden" name="${name}" value="${value}">`;
export const box = (name, checked) => `<input type="checkbox" name="${name}" value="true" ${checked ? "checked" : ""}>`;

/** A list named `Lines`. `content(prefix, value)` draws a row; the template's row gets no value. */
export function lines(values, { attributes = "", content = skuRow, template = true, name = "Lines" } = {}) {
  const row = (key, value) => `<bound-row>${content(`${name}[${key}]`, value)}</bound-row>`;
  return `<bound-list name="${name}" ${attributes}>
    ${values.map((value, index) => row(index, value)).join("\n")}
    ${template ? `<template>${row("__index__")}</template>` : ""}
    ${buttons("add")}
  </bound-list>`;
}

export const skuRow = (prefix, value) =>
  input(`${prefix}.Sku`, value) + buttons("remove", "up", "down", "insert", "duplicate");

export const script = (path, attributes = "") => `<script src="/${path}" ${attributes}></script>`;
export const LIST_SCRIPT = script("dist/bound-list.js");

export const pageOf = (body, head = LIST_SCRIPT) =>
  `<!doctype html><html lang="en"><head><title>Test</title><link rel="icon" href="/icon">${head}</head><body>${body}</body></html>`;

export const formOf = (content) =>
  `<form method="post" action="/saved">${content}<button id="save">Save</button></form>`;
