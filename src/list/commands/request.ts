const CHARSET = /;\s*charset="?([\w:.-]+)/i;

/** Gets HTML from the page's own server. Throws with the cause, as a sentence, for anything but a plain success. */
export async function requestHtml(url: URL, timeoutMs: number, cancelled: AbortSignal): Promise<string> {
  if (url.origin !== location.origin) throw new Error("it does not have the page's origin.");
  // `AbortSignal.any` would need Safari 17.4.
  const request = new AbortController();
  cancelled.addEventListener("abort", () => request.abort());
  const timer = setTimeout(() => request.abort(), timeoutMs);
  try {
    const response = await fetch(url, {
      mode: "same-origin",
      cache: "no-store",
      // With this header, ASP.NET's cookie authentication answers 401 in place of a redirect to its login page.
      headers: { "X-Requested-With": "XMLHttpRequest" },
      signal: request.signal,
    });
    if (response.redirected) throw new Error(`the server redirected to ${response.url}.`);
    if (!response.ok) throw new Error(`the server answered with status ${response.status}.`);
    return decode(await response.arrayBuffer(), response.headers.get("Content-Type") ?? "");
  } catch (error) {
    throw request.signal.aborted ? new Error(`the request timed out after ${timeoutMs} ms.`) : error;
  } finally {
    clearTimeout(timer);
  }
}

/** `response.text()` reads UTF-8 whatever the server says, and older sites answer in a Windows code page. */
function decode(bytes: ArrayBuffer, contentType: string): string {
  try {
    return new TextDecoder(CHARSET.exec(contentType)?.[1]).decode(bytes);
  } catch {
    // The browser does not know that charset.
    return new TextDecoder().decode(bytes);
  }
}
