import { nameOf } from "../../dom/fields.js";
import { parentOf } from "../../dom/safe.js";

/** More boxes than this tell no more, and measuring them would be slow. */
const MAX_BOXES = 200;

/** Draws boxes over fields on a layer of its own, so that the form is never touched. */
export class Highlighter {
  readonly layer = Object.assign(document.createElement("div"), { className: "highlights", ariaHidden: "true" });
  #fields: HTMLElement[] = [];

  show(fields: HTMLElement[]): void {
    this.#fields = fields.slice(0, MAX_BOXES);
    window.addEventListener("scroll", this, { capture: true, passive: true });
    this.handleEvent();
  }

  clear(): void {
    this.#fields = [];
    window.removeEventListener("scroll", this, { capture: true });
    this.layer.replaceChildren();
  }

  handleEvent(): void {
    const visible = this.#fields.filter(isVisible);
    const marked = visible.length ? visible : this.#fields.slice(0, 1);
    // A transformed ancestor moves even a fixed layer away from the viewport's corner.
    const origin = this.layer.getBoundingClientRect();
    this.layer.replaceChildren(...marked.flatMap((field) => boxOver(field, origin, marked.length === 1)));
  }
}

function boxOver(field: HTMLElement, origin: DOMRect, labelled: boolean): HTMLElement[] {
  const anchor = anchorOf(field);
  if (!anchor) return [];
  const { left, top, width, height } = visiblePartOf(anchor);
  if (width < 0 || height < 0) return [];
  const box = document.createElement("div");
  box.className = anchor === field ? "highlight" : "highlight around";
  if (labelled && nameOf(field)) box.dataset.label = anchor === field ? nameOf(field) : `${nameOf(field)} (hidden)`;
  Object.assign(box.style, {
    left: `${left - origin.left}px`,
    top: `${top - origin.top}px`,
    width: `${width}px`,
    height: `${height}px`,
  });
  return [box];
}

/** Its sizes are negative where the element is scrolled out of a container. */
function visiblePartOf(element: HTMLElement): DOMRect {
  let { left, top, right, bottom } = element.getBoundingClientRect();
  for (let outer = element.parentElement; outer && outer !== document.body; outer = parentOf(outer)) {
    if (!/auto|scroll/.test(getComputedStyle(outer).overflow)) continue;
    const edge = outer.getBoundingClientRect();
    [left, top] = [Math.max(left, edge.left), Math.max(top, edge.top)];
    [right, bottom] = [Math.min(right, edge.right), Math.min(bottom, edge.bottom)];
  }
  return new DOMRect(left, top, right - left, bottom - top);
}

const isVisible = (element: Element) => element.getClientRects().length > 0;

/** The field, or where it is hidden, the nearest thing around it that can be seen. */
function anchorOf(field: HTMLElement): HTMLElement | null {
  let anchor: HTMLElement | null = field;
  while (anchor && !isVisible(anchor)) anchor = parentOf(anchor);
  return anchor;
}

const CLEARANCE = 32;

/** Focuses the first field that takes focus, or else scrolls to the first, and keeps it out from under `panel`. */
export function goTo(fields: HTMLElement[], panel: Element): void {
  const focused = fields.find((field) => {
    field.focus();
    return (field.getRootNode() as Document).activeElement === field;
  });
  const target = focused ?? (fields[0] && anchorOf(fields[0]));
  if (!target) return;

  target.scrollIntoView({ block: "nearest", inline: "nearest", behavior: "instant" });
  const [field, cover] = [target.getBoundingClientRect(), panel.getBoundingClientRect()];
  const isCovered =
    field.bottom > cover.top && field.top < cover.bottom && field.right > cover.left && field.left < cover.right;
  if (isCovered && !target.contains(panel)) window.scrollBy(0, field.bottom - cover.top + CLEARANCE);
}
