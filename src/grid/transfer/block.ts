import { kindOf, readNumber, type Spelling } from "../cells/cell-text.js";
import type { Column } from "../cells/columns.js";
import { dateReader } from "../formats/dates.js";
import { numberReader } from "../formats/numbers.js";
import type { TextRecord } from "../formats/records.js";
import { endsWithSums, isMarkedAsItem, type TotalTest, totalWordTest } from "../formats/total-row.js";
import type { Table } from "../table.js";
import { yesOrNoReader } from "../texts.js";
import type { Transfer } from "./transfer.js";

/** Rows of text, matched to the grid's columns. */
export interface Block {
  readonly records: readonly TextRecord[];
  readonly columns: readonly (Column | undefined)[];
  readonly header?: TextRecord | undefined;
  readonly delimiter?: string | undefined;
  /** The file may have been read in the wrong code page. */
  readonly isDoubtful?: boolean;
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

/** Leaves out and reports a last row that only adds up the others. */
export function withoutTotalRow(transfer: Transfer, block: Block): Block {
  const { records, header } = block;
  const last = records.at(-1);
  const hasTotalWord = totalWordsOf(transfer.sheet);
  if (!last?.cells.some(hasTotalWord) || isMarkedAsItem(last, header, hasTotalWord)) return block;

  const spelling = spellingOf(transfer, block);
  const numberAt = ({ cells, types }: TextRecord, at: number) => {
    const number = readNumber(cells[at] ?? "", spelling, types?.[at]);
    return typeof number === "string" ? Number(number) : Number.NaN;
  };
  if (!endsWithSums(records, numberAt)) return block;
  transfer.notice({ line: last.line }, "total-row", last.cells.filter(Boolean).join(", "));
  return { ...block, records: records.slice(0, -1) };
}
