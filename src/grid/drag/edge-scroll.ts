const EDGE = 48;
const FASTEST = 24;
const SCROLLS = /auto|scroll/;

/** Scrolls a little where the pointer is near an edge: the innermost box around `element` that still can, else the page. */
export function scrollAtEdge(element: Element, clientY: number): void {
  for (let box = element.parentElement; box; box = box.parentElement) {
    if (!SCROLLS.test(getComputedStyle(box).overflowY) || box === document.scrollingElement) continue;
    const { top, bottom } = box.getBoundingClientRect();
    if (scroll(box, Math.max(top, 0), Math.min(bottom, innerHeight), clientY)) return;
  }
  if (document.scrollingElement) scroll(document.scrollingElement, 0, innerHeight, clientY);
}

function scroll(box: Element, top: number, bottom: number, clientY: number): boolean {
  const edge = Math.min(EDGE, (bottom - top) / 4);
  const depth = Math.max(0, clientY - (bottom - edge)) - Math.max(0, top + edge - clientY);
  const before = box.scrollTop;
  box.scrollBy({ top: Math.max(-FASTEST, Math.min(depth / 2, FASTEST)), behavior: "instant" });
  return box.scrollTop !== before;
}
