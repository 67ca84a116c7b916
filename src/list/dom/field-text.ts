/** A date, a time or both, as JSON serializers write them. What follows the milliseconds is left out. */
const ISO_MOMENT = /^(\d{4}-\d\d-\d\d)?[T ]?(\d\d:\d\d(?::\d\d(?:\.\d{1,3})?)?)?\d*(?:Z|[+-]\d\d:\d\d)?$/;
const ZERO_SECONDS = /^(\d\d:\d\d):00(\.0+)?$/;
const MS_PER_MINUTE = 60_000;

function localMoment(date: Date): string {
  if (Number.isNaN(date.getTime())) return `${date}`;
  return new Date(date.getTime() - date.getTimezoneOffset() * MS_PER_MINUTE).toISOString();
}

/**
 * The text for a value in an input of this type. Date and time inputs take only their own part of a moment, and go
 * blank for anything longer. A time zone is not applied: the field shows the date and time as they are written.
 *
 * @example textForField("date", "2026-03-04T00:00:00") // "2026-03-04"
 */
export function textForField(type: string | undefined, value: unknown): string {
  if (type !== "date" && type !== "month" && type !== "time" && type !== "datetime-local") return `${value}`;
  const text = value instanceof Date ? localMoment(value) : `${value}`;
  const [, date, time] = ISO_MOMENT.exec(text) ?? [];
  if (type === "time") return date || time !== text ? (time?.replace(ZERO_SECONDS, "$1") ?? text) : text;
  if (!date) return text;
  if (type === "month") return date.slice(0, "yyyy-mm".length);
  return type === "date" ? date : `${date}T${time ?? "00:00"}`;
}
