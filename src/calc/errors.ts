/** A mistake in the page's markup. It is logged once, and its element shows no result. */
export class MarkupError extends Error {}
