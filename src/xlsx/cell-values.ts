import type { NumberFormat } from "./number-formats.js";

/**
 * A number has a decimal point and no other marks. A date is `2025-03-04`, `2025-03-04 13:30` or `13:30`.
 * A formula that has no result is an error, with its error code or its own text.
 */
export interface WorkbookCell {
  readonly type: "text" | "number" | "date" | "boolean" | "error";
  readonly text: string;
}

// Spreadsheets show this many digits. The rest is the noise of binary fractions: 0.1 + 0.2 is stored as 0.30000000000000004.
const PLAIN_DIGITS = new Intl.NumberFormat("en", { useGrouping: false, maximumSignificantDigits: 15 });
const WHOLE_NUMBER = /^\d+$/;
const ISO_DATE_AND_TIME = /^(\d{4}-\d\d-\d\d)?T?(\d\d:\d\d(?::\d\d)?)?/;

const SECONDS_PER_DAY = 86_400;
const DAY_ZERO_OF_1900 = Date.UTC(1899, 11, 30);
const DAY_ZERO_OF_1904 = Date.UTC(1904, 0, 1);
const LAST_DAY = Date.UTC(9999, 11, 31);

export function numericCell(stored: string, format: NumberFormat | undefined, is1904: boolean): WorkbookCell {
  const number = Number(stored);
  if (!Number.isFinite(number)) return { type: "error", text: stored };

  const date = format && format.kind !== "number" ? formatSerial(number, format.kind, is1904) : undefined;
  if (date) return { type: "date", text: date };
  // Other programs write ids that are longer than a spreadsheet could hold.
  if (WHOLE_NUMBER.test(stored)) return { type: "number", text: stored.padStart(format?.minimumDigits ?? 0, "0") };
  return { type: "number", text: PLAIN_DIGITS.format(number) };
}

/** For the few programs that store a date as text. */
export function isoDateCell(stored: string): WorkbookCell {
  const [, date, time] = ISO_DATE_AND_TIME.exec(stored) ?? [];
  return { type: "date", text: joinDateAndTime(date, time) || stored };
}

/** Undefined for a number that is no date in the years up to 9999. */
function formatSerial(days: number, kind: "date" | "time", is1904: boolean): string | undefined {
  if (days < 0) return undefined;
  const seconds = Math.round(days * SECONDS_PER_DAY);
  if (kind === "time") return formatDuration(seconds);
  const moment = (is1904 ? DAY_ZERO_OF_1904 : DAY_ZERO_OF_1900) + seconds * 1000;
  if (moment > LAST_DAY) return undefined;
  const iso = new Date(moment).toISOString();
  return joinDateAndTime(iso.slice(0, 10), iso.slice(11, 19));
}

/** A sum of hours may pass 24. */
function formatDuration(seconds: number): string {
  const parts = [seconds / 3600, (seconds / 60) % 60, ...(seconds % 60 ? [seconds % 60] : [])];
  return parts.map((part) => `${Math.floor(part)}`.padStart(2, "0")).join(":");
}

function joinDateAndTime(date: string | undefined, time: string | undefined): string {
  const shortTime = time?.length === 8 && time.endsWith(":00") ? time.slice(0, 5) : time;
  return [date, date && shortTime === "00:00" ? "" : shortTime].filter(Boolean).join(" ");
}
