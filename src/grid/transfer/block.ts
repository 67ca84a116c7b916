import { kindOf, readNumber, type Spelling } from "../cells/cell-text.js";
import type { Column } from "../cells/columns.js";
import { dateReader } from "../formats/dates.js";
import { numberOrNaN, numberReader } from "../formats/numbers.js";
import type { TextRecord } from "../formats/records.js";
import { findTotalRows, isMarkedAsItem, type TotalTest, totalWordTest } from "../formats/total-row.js";
import type { Table } from "../table.js";
import { yesOrNoReader } from "../texts.js";
import type { Transfer } from "./transfer.js";

const COMMA_IN_NUMBER = /\d,\d/;

/** Rows of text, matched to the grid's columns. */
export interface Block {
  readonly records: readonly TextRecord[];
  readonly columns: readonly (Column | undefined)[];
  readonly header?: TextRecord | undefined;
  readonly delimiter?: string | undefined;
  /** The file may have been read in the wrong code page. */
  readonly isDoubtful?: boolean;
  /** Rows that are written, but marked, since they may only add up the rows above. */
  readonly subtotals?: ReadonlySet<TextRecord>;
  /** In a file, an unmatched quote may be a mistake. On the clipboard it is usual. */
  readonly reportsQuotes?: boolean;
  /** Texts for read-only cells are left out without a report. */
  readonly skipsReadOnly?: boolean;
}

/** All numbers and dates of a block together show how each of them is meant. */
export function spellingOf({ sheet, culture }: Transfer, { records, columns, delimiter }: Block): Spelling {
  const textsAt = (at: number) =>
    records.filter(({ types }) => types?.[at] !== "number").map(({ cells }) => cells[at] ?? "");
  const textsOf = (kind: string) =>
    columns.flatMap((column, at) => (column && kindOf([column.sample]) === kind ? textsAt(at) : []));
  return {
    culture,
    number: numberReader(culture, textsOf("number"), delimiter),
    date: dateReader(culture, textsOf("date")),
    yesOrNo: yesOrNoReader(sheet.grid),
  };
}

export function totalWordsOf(table: Table): TotalTest {
  return totalWordTest(table.culture.locale.language, table.text("total"));
}

/** Leaves out and reports a last row that only adds up the others. Such a row further up is noted as a subtotal. */
export function withoutTotalRow(transfer: Transfer, block: Block): Block {
  const { records, header } = block;
  const hasTotalWord = totalWordsOf(transfer.sheet);
  const isCalledTotal = (record: TextRecord) =>
    record.cells.some(hasTotalWord) && !isMarkedAsItem(record, header, hasTotalWord);
  const spelling = spellingOf(transfer, block);
  const numbersOf = ({ cells, types }: TextRecord) =>
    cells.map((text, at) => numberOrNaN(readNumber(text, spelling, types?.[at])));

  const subtotals = findTotalRows(records, isCalledTotal, numbersOf);
  const last = records.at(-1);
  if (!last || !subtotals.has(last)) return { ...block, subtotals };
  transfer.notice({ line: last.line }, "total-row", last.cells.filter(Boolean).join(", "));
  return { ...block, subtotals, records: records.slice(0, -1) };
}

/**
 * The rows of a CSV file in which a comma seems to have split a number, as in `pen,1,234.50` under `Sku,Price`.
 * If every row is longer than the header, the header only lacks a name.
 */
export function findSplitRows({ records, header, delimiter }: Block): Set<TextRecord> {
  if (!header || delimiter !== ",") return new Set();
  const longRows = records.filter(({ cells }) => cells.length > header.cells.length);
  if (longRows.length === records.length) return new Set();
  const isSplit = ({ cells }: TextRecord) =>
    cells.slice(header.cells.length).some(Boolean) && COMMA_IN_NUMBER.test(cells.join());
  return new Set(longRows.filter(isSplit));
}
