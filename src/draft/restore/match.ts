// Which record on this page is which record of the draft. Where that is in doubt, there is no match.
import { formatPath, parsePath } from "../../keys/index.js";
import { positionsOfUniqueIds } from "../changes/record-ids.js";
import { type Baseline, idOf } from "../data/draft.js";
import { isPosition } from "../form/scope.js";

export const isUnchanged = (before: Baseline, now: Baseline): boolean => before.fingerprint === now.fingerprint;

/** The position among the server's rows now of each row of a list in the draft's baseline. */
export function matchRows(name: string, before: Baseline, now: Baseline): (number | undefined)[] {
  const rowsBefore = before.lists.get(name) ?? [];
  const rowsNow = now.lists.get(name) ?? [];
  if (isUnchanged(before, now)) return [...rowsBefore.keys()];

  const positionsBefore = positionsOfUniqueIds(rowsBefore.map(idOf));
  const positionsNow = positionsOfUniqueIds(rowsNow.map(idOf));
  // A guessed id counts once it has told two rows apart: a lone row's `OrderId` would fit any row of that order.
  // If any two rows share it, it is something else's, such as a `CategoryId`.
  const isShared = countIds(rowsBefore) > positionsBefore.size || countIds(rowsNow) > positionsNow.size;
  const areGuessesProven = !isShared && (positionsBefore.size > 1 || positionsNow.size > 1);
  return rowsBefore.map((row) => {
    const at = positionsBefore.has(idOf(row)) ? positionsNow.get(idOf(row)) : undefined;
    const isCertain = !row.idIsGuessed || areGuessesProven || row.fingerprint === rowsNow[at ?? -1]?.fingerprint;
    return isCertain ? at : undefined;
  });
}

const countIds = (rows: Baseline[]): number => rows.filter(idOf).length;

/**
 * Whether a field or list is still in the record that it was in. `other` means that an id on its path differs.
 * `unknown` means that its path has a position, such as `Items[1]` outside any list, and no id to confirm it.
 */
export function compareRecords(name: string, before: Baseline, now: Baseline): "same" | "other" | "unknown" {
  if (isUnchanged(before, now)) return "same";
  const path = parsePath(name);
  for (let length = 0; length <= path.length; length++) {
    const owner = formatPath(path.slice(0, length));
    const step = path[length - 1];
    const id = before.ids.get(owner);
    if (step && isPosition(step) && (id !== now.ids.get(owner) || !isOnlyHolder(id, before))) return "unknown";
    if (id !== now.ids.get(owner)) return "other";
  }
  return "same";
}

function isOnlyHolder(id: string | undefined, { ids }: Baseline): boolean {
  return [...ids].filter(([owner, other]) => other === id && parsePath(owner).at(-1)?.bracketed).length === 1;
}
