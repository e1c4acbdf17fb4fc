// Dates by strftime's directives, as D3 reads them, in UTC and in English.
import { MILLISECONDS } from "./value.js";

const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const MONTHS =
  "January February March April May June July August September October November December".split(
    " ",
  );

const dayOfYear = (date: Date): number =>
  Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear(), 0)) / MILLISECONDS.days);

const weekOfYear = (date: Date, firstDay: number): number =>
  Math.floor((dayOfYear(date) + 7 - ((date.getUTCDay() + 7 - firstDay) % 7)) / 7);

/** An ISO week runs from Monday, and belongs to the year that its Thursday is in. */
const thursdayOf = (date: Date): Date =>
  new Date(date.getTime() + (4 - (date.getUTCDay() || 7)) * MILLISECONDS.days);

/** Each directive's text, or its number and the width that the number is padded to. */
const DIRECTIVES: Record<string, (date: Date) => string | [number, number]> = {
  a: (date) => DAYS[date.getUTCDay()].slice(0, 3),
  A: (date) => DAYS[date.getUTCDay()],
  b: (date) => MONTHS[date.getUTCMonth()].slice(0, 3),
  B: (date) => MONTHS[date.getUTCMonth()],
  c: (date) => formatDate(date.getTime(), "%x, %X"),
  d: (date) => [date.getUTCDate(), 2],
  e: (date) => [date.getUTCDate(), 2],
  f: (date) => [1000 * date.getUTCMilliseconds(), 6],
  g: (date) => [thursdayOf(date).getUTCFullYear() % 100, 2],
  G: (date) => [thursdayOf(date).getUTCFullYear(), 4],
  H: (date) => [date.getUTCHours(), 2],
  I: (date) => [date.getUTCHours() % 12 || 12, 2],
  j: (date) => [dayOfYear(date) + 1, 3],
  L: (date) => [date.getUTCMilliseconds(), 3],
  m: (date) => [date.getUTCMonth() + 1, 2],
  M: (date) => [date.getUTCMinutes(), 2],
  p: (date) => (date.getUTCHours() < 12 ? "AM" : "PM"),
  q: (date) => [1 + Math.floor(date.getUTCMonth() / 3), 1],
  Q: (date) => [date.getTime(), 1],
  s: (date) => [Math.floor(date.getTime() / 1000), 1],
  S: (date) => [date.getUTCSeconds(), 2],
  u: (date) => [date.getUTCDay() || 7, 1],
  U: (date) => [weekOfYear(date, 0), 2],
  V: (date) => [1 + Math.floor(dayOfYear(thursdayOf(date)) / 7), 2],
  w: (date) => [date.getUTCDay(), 1],
  W: (date) => [weekOfYear(date, 1), 2],
  x: (date) => formatDate(date.getTime(), "%-m/%-d/%Y"),
  X: (date) => formatDate(date.getTime(), "%-I:%M:%S %p"),
  y: (date) => [date.getUTCFullYear() % 100, 2],
  Y: (date) => [date.getUTCFullYear(), 4],
  Z: () => "+0000",
};

/** A date in UTC, by directives such as `%Y-%m-%d`. */
export function formatDate(ms: number, format: string): string {
  const date = new Date(ms);
  return format.replace(/%([-_0]?)(.)/g, (_, flag: string, letter: string) => {
    const field = DIRECTIVES[letter]?.(date) ?? letter;
    if (typeof field === "string") return field;
    const isSpaced = flag === "_" || (letter === "e" && !flag);
    return String(field[0]).padStart(flag === "-" ? 0 : field[1], isSpaced ? " " : "0");
  });
}
