import { Calculator } from "./calculator.js";

/** A root keeps its calculator under this key, so that a second copy of the script uses the first one's. */
const CALCULATOR_KEY = Symbol.for("bound-list.calculator");

function calculatorOf(root: Document | ShadowRoot): Calculator {
  if (!Reflect.has(root, CALCULATOR_KEY)) Reflect.set(root, CALCULATOR_KEY, new Calculator(root));
  return Reflect.get(root, CALCULATOR_KEY);
}

/**
 * Works out all results now. Call it after a script has set values without firing events.
 * Given a shadow root, it also starts the calculations there.
 */
export function recalculate(root: Document | ShadowRoot = document): void {
  calculatorOf(root).recalculate();
}

// Node has no document, and importing this module there must not throw.
if (globalThis.document) calculatorOf(document);
