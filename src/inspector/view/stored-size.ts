/** The size that the user gave the panel lasts as long as the tab, since every post loads a new page. */
export interface PanelSize {
  width: number;
  height: number;
}

const KEY = "bound-inspector-size";
const VERSION = 1;

export function loadSize(): Partial<PanelSize> {
  try {
    const { version, width, height } = JSON.parse(sessionStorage.getItem(KEY) ?? "{}");
    if (version !== VERSION) return {};
    return Object.fromEntries(Object.entries({ width, height }).filter(([, pixels]) => Number.isFinite(pixels)));
  } catch {
    return {};
  }
}

export function saveSize(size: Partial<PanelSize>): void {
  try {
    sessionStorage.setItem(KEY, JSON.stringify({ version: VERSION, ...size }));
  } catch {
    // Where storage is blocked, the size lasts as long as the page.
  }
}
