import type { Direction } from "../history/history.js";
import type { Sheet } from "../sheet.js";
import { focusCell, focusNear } from "./focus.js";

const OUTCOMES = { undo: "undone", redo: "redone" } as const;

/** Undoes or redoes a step. The focus moves only if its row goes, or if `follow` takes it to the change. */
export function replay(sheet: Sheet, direction: Direction, follow = false): boolean {
  const { list } = sheet;
  const place = sheet.locate(sheet.focused);
  const position = place ? list.rows.indexOf(place.row) : 0;
  const change = sheet.history.replay(direction, (work) => list.batch(work));
  if (change) sheet.problems.dropReport();
  sheet.problems.checkLimitSoon({ reveal: true });
  sheet.announce(change ? OUTCOMES[direction] : "unchanged");

  const changed = follow && change ? sheet.locate(change.subject) : undefined;
  if (changed) focusCell(sheet, changed.row, changed.key ?? place?.key);
  else if (place && !list.rows.includes(place.row)) focusNear(sheet, position, place.key);
  return !!change;
}
