import "../../src/calc/index.ts";
import { fixture } from "@open-wc/testing";

/** Results are worked out in a microtask, and after a reset in a task. */
export const settled = () => new Promise((resolve) => setTimeout(resolve));

export const calc = (expression, attributes = "") => `<output data-bound-calc='${expression}' ${attributes}></output>`;

export async function formWith(content, attributes = 'lang="en-US"') {
  const form = await fixture(`<form ${attributes}>${content}</form>`);
  await settled();
  const field = (name) => Element.prototype.querySelector.call(form, `[name="${name}"]`);
  const results = () =>
    [...Element.prototype.querySelectorAll.call(form, "[data-bound-calc]")].map((one) => one.value ?? one.textContent);
  return {
    form,
    field,
    results,
    async enter(name, value) {
      field(name).value = value;
      field(name).dispatchEvent(new Event("input", { bubbles: true }));
      await settled();
    },
  };
}

/** Collects what is logged as an error during each test of the suite. */
export function useConsoleErrors() {
  const errors = [];
  const original = console.error;
  beforeEach(() => {
    errors.length = 0;
    console.error = (message) => errors.push(`${message}`);
  });
  afterEach(() => {
    console.error = original;
  });
  return errors;
}
