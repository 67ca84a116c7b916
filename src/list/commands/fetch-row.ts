import { lastKey, rowPath } from "../../keys/index.js";
import { BoundErrorEvent, type Trigger } from "../events.js";
import type { Change } from "../model/change.js";
import type { List } from "../model/list.js";
import { describe } from "../model/report.js";
import type { Row } from "../model/row.js";
import { renderedPrefix } from "../naming/rendered-prefix.js";
import { ensureTemplate, inertCopy, lacksOwnTemplate } from "../rows/blank.js";
import { announceEdit } from "../view/announce.js";
import { offerRow } from "./commands.js";
import { editList } from "./edit-list.js";
import { hasKey, nextKey } from "./keys.js";
import { prepareRow } from "./new-row.js";
import { parseReply, type Reply } from "./parse-reply.js";
import { requestHtml } from "./request.js";

const DEFAULT_TIMEOUT_MS = 10_000;

/**
 * Adds a row that the server renders. Requests run side by side, and their rows land in the order asked. A reset or
 * a reload of the list drops those that are on their way.
 *
 * @param position Asked when the row lands, since the list may have changed by then.
 */
export async function fetchRow(
  element: HTMLElement,
  position: () => number | undefined,
  key: string | undefined,
  trigger: Trigger,
): Promise<Row | null> {
  const list = editList(element, (_change, current) => current);
  const { requests } = list;
  if (list.liveRows.length + requests.size >= list.max) return null;

  const request = new AbortController();
  const reply = ask(list, key, request.signal);
  const land = ([parsed, askedKey]: [Reply, string]) =>
    editList(element, (change) => {
      if (request.signal.aborted) return null;
      return offerRow(change, list, () => prepareFetched(change, list, parsed, askedKey), position(), trigger);
    });
  const landed = Promise.allSettled([...requests.values(), reply])
    .then(() => reply)
    .then(land)
    .catch((error) => (request.signal.aborted ? null : reportFailure(list, error)))
    .finally(() => requests.delete(request));
  requests.set(request, landed);
  return landed;
}

async function ask(list: List, key: string | undefined, signal: AbortSignal): Promise<[Reply, askedKey: string]> {
  const src = list.setting("src");
  if (!src) throw new Error(describe(list.element, "has no src to fetch a row from."));
  const askedKey = list.indexMode === "sequential" ? `${list.freeIndex + list.requests.size}` : nextKey(list, key);
  try {
    const url = new URL(src, document.baseURI);
    url.searchParams.set("prefix", rowPath(list.path, askedKey));
    const html = await requestHtml(url, Number(list.setting("timeout")) || DEFAULT_TIMEOUT_MS, signal);
    return [parseReply(html), askedKey];
  } catch (cause) {
    throw new Error(describe(list.element, `could not get a row from "${src}": ${(cause as Error).message}`), {
      cause,
    });
  }
}

function prepareFetched(change: Change, list: List, { row: element, dropped }: Reply, askedKey: string): Row {
  if (dropped.length) change.warn(list.element, droppedMessage(dropped));
  // The server's own key stands, as BeginCollectionItem's does, unless it answers every request with the same.
  const prefix = list.indexMode === "keyed" && renderedPrefix(element, list.path);
  const key = prefix && !hasKey(list, lastKey(prefix)) ? lastKey(prefix) : askedKey;
  const row = prepareRow(change, list, element, nextKey(list, key));
  if (lacksOwnTemplate(list)) row.original = inertCopy(element);
  ensureTemplate(change, row);
  return row;
}

const droppedMessage = (dropped: string[]) =>
  `removed ${dropped.join(", ")} from a fetched row, since no script in a reply is run. ` +
  "Add listeners to the form, or to the new row in bound-add.";

export function reportFailure(list: List, error: Error): null {
  console.error(error);
  announceEdit(list, "failed");
  list.element.dispatchEvent(new BoundErrorEvent(error));
  return null;
}
