import { fillDown } from "../commands/ranges.js";
import { replay } from "../commands/replay.js";
import { duplicateRow, insertRow, moveRow, removeRow } from "../commands/rows.js";
import type { Direction } from "../history/history.js";
import type { Sheet } from "../sheet.js";
import type { Place } from "../table.js";
import { chordOf } from "./chord.js";
import { navigate, wouldSubmit } from "./navigation.js";
import type { RangeKeys } from "./range-keys.js";

type RowCommand = (sheet: Sheet, place: Place, position: number) => void;

const HISTORY_KEYS: Record<string, Direction> = { "Ctrl+Z": "undo", "Ctrl+Shift+Z": "redo", "Ctrl+Y": "redo" };

const ROW_COMMANDS: Record<string, RowCommand> = {
  "Ctrl+Enter": (sheet, place, position) => insertRow(sheet, place, position + 1),
  "Ctrl+Shift+Enter": insertRow,
  "Ctrl+D": fillDown,
  "Ctrl+Shift+D": duplicateRow,
  "Alt+Shift+Delete": removeRow,
  "Alt+Shift+Backspace": removeRow,
  "Alt+Shift+ArrowUp": (sheet, { row }, position) => moveRow(sheet, row, position - 1),
  "Alt+Shift+ArrowDown": (sheet, { row }, position) => moveRow(sheet, row, position + 1),
};

// Safari ends a composition before it reports the Enter that ended it, with this code.
const IME_KEY_CODE = 229;

export function handleKey(sheet: Sheet, rangeKeys: RangeKeys, event: KeyboardEvent): void {
  if (event.defaultPrevented || event.isComposing || event.keyCode === IME_KEY_CODE) return;
  const chord = chordOf(event);
  const direction = HISTORY_KEYS[chord];
  if (direction) {
    event.preventDefault();
    replay(sheet, direction, !sheet.selection.active);
    return;
  }

  const place = sheet.locate(event.target);
  const command = ROW_COMMANDS[chord];
  if (place && command) {
    event.preventDefault();
    sheet.history.group(() => command(sheet, place, sheet.list.rows.indexOf(place.row)));
  } else if (place?.cell) {
    if (rangeKeys.handle(place, chord, event)) event.preventDefault();
    else navigate(sheet, place, chord, event);
  } else if (wouldSubmit(event) && sheet.list.rows.some((row) => row.contains(event.target as Node))) {
    // The fields of a nested list are not cells, but they look like cells to someone who is typing.
    event.preventDefault();
  }
}
