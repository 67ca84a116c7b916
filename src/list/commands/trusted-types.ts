/** What `trustedTypes.createPolicy` returns. */
export interface HtmlPolicy {
  createHTML(html: string): unknown;
}

interface PolicyFactory {
  defaultPolicy: unknown;
  createPolicy(name: string, rules: HtmlPolicy): HtmlPolicy;
}

let policy: HtmlPolicy | undefined;

/** Sends rows from `src` through this policy, in place of the page's default one or one named `bound-list`. */
export function setTrustedTypesPolicy(pagePolicy: HtmlPolicy): void {
  policy = pagePolicy;
}

/** Gives what `innerHTML` will take on this page. */
export function trustHtml(html: string): string {
  policy ??= createOwnPolicy();
  return (policy?.createHTML(html) ?? html) as string;
}

function createOwnPolicy(): HtmlPolicy | undefined {
  const { trustedTypes } = globalThis as { trustedTypes?: PolicyFactory };
  if (!trustedTypes || trustedTypes.defaultPolicy) return undefined;
  try {
    return trustedTypes.createPolicy("bound-list", { createHTML: (html) => html });
  } catch {
    // The page allows no policy of that name. If it also requires one, parsing fails with the browser's own error.
    return undefined;
  }
}
