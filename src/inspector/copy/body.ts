import type { Pair } from "../../binder/for-inspector.js";

const BOUNDARY = "----BoundListBoundary";

/** The request's body: urlencoded, or where there are files, multipart with their contents left out. */
export function bodyText(pairs: Pair[]): string {
  if (pairs.every(([, value]) => typeof value === "string"))
    return String(new URLSearchParams(pairs as [string, string][]));
  return `${pairs.map(part).join("")}--${BOUNDARY}--\r\n`;
}

function part([name, value]: Pair): string {
  const [fileName, content] = typeof value === "string" ? ["", value] : [`; filename=${quote(value.name)}`, ""];
  return `--${BOUNDARY}\r\nContent-Disposition: form-data; name=${quote(name)}${fileName}\r\n\r\n${content}\r\n`;
}

const quote = (text: string) => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`;
