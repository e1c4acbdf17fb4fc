// Dates and durations. Every date is in UTC, so that a model gives one answer everywhere.
import { describe } from "../values/text.js";
import { Domain, Duration, Instant, MILLISECONDS } from "../values/value.js";
import { type Declaration, declare, on, onNumbers } from "./builtin.js";
import { COMPARISONS } from "./number.js";
import { date, duration, number, string } from "./types.js";

/** A date holds whole milliseconds. */
const instant = (ms: number): Instant => new Instant(Math.trunc(ms));

const HAS_ZONE = /(?:Z|GMT|UTC?|[ECMP][SD]T)\b|:\d\d(?:\.\d+)? ?[+-]\d\d/i;
const ISO_DAY = /^\d{4}(?:-\d\d){0,2}$/;
const LONGEST_DATE = 100;

/** The host would read a date with no zone in its own. */
function inUtc(text: string): string {
  if (HAS_ZONE.test(text) || ISO_DAY.test(text)) return text;
  return /\dT\d/.test(text) ? `${text}Z` : `${text} UTC`;
}

function parseDate(text: string): Instant {
  const ms = text.length > LONGEST_DATE ? NaN : Date.parse(inUtc(text.trim()));
  if (Number.isNaN(ms))
    throw new RangeError(`${describe(text)} is not a date such as "2030-12-31"`);
  return instant(ms);
}

function within(name: string, x: number, low: number, high: number): number {
  if (x >= low && x <= high) return x;
  throw new RangeError(`the ${name} must be from ${low} to ${high}, not ${x}`);
}

function fromCalendar(year: number, month: number, day: number): Instant {
  return instant(Date.UTC(year, within("month", month, 1, 12) - 1, within("day", day, 1, 31)));
}

/** A number below 100 is far more often a count of years than a year. */
function fromYear(year: number): Instant {
  return instant(Date.UTC(within("year", year, 100, 200_000), 0) + (year % 1) * MILLISECONDS.years);
}

const calendar: Declaration[] = [
  declare(
    "Date.make",
    "A date in UTC: from text, from its parts, or from a year, which may have a fraction.",
    "Date(2030, 3, 15) // Fri Mar 15 2030",
    on("text => Date", [string], ([text]) => parseDate(text)),
    on("year, month, day => Date", [number, number, number], (parts) => fromCalendar(...parts)),
    on("year => Date", [number], ([year]) => fromYear(year)),
  ),
  declare(
    "Date.fromUnixTime",
    "The date so many seconds after the start of 1970.",
    "Date.fromUnixTime(1B) // Sun Sep 09 2001",
    on("seconds => Date", [number], ([seconds]) => instant(seconds * MILLISECONDS.seconds)),
  ),
  declare(
    "Date.toUnixTime",
    "The seconds from the start of 1970 to a date.",
    "Date.toUnixTime(Date(1970, 1, 2)) // 86400",
    on("date => Number", [date], ([{ ms }]) => ms / MILLISECONDS.seconds),
  ),
  declare(
    "[Date.]add",
    "The date that is a duration later.",
    "Date(2030) + 31days // Fri Feb 01 2030",
    on("date, duration => Date", [date, duration], ([a, b]) => instant(a.ms + b.ms)),
    on("duration, date => Date", [duration, date], ([a, b]) => instant(a.ms + b.ms)),
  ),
  declare(
    "[Date.]subtract",
    "The time between two dates, or the date that is a duration earlier.",
    "toDays(Date(2031) - Date(2030)) // 365",
    on("end, start => Duration", [date, date], ([a, b]) => new Duration(a.ms - b.ms)),
    on("date, duration => Date", [date, duration], ([a, b]) => instant(a.ms - b.ms)),
  ),
  declare(
    "Date.rangeDomain",
    "The dates from min to max, as a parameter's domain.",
    "Date.rangeDomain(Date(2030), Date(2040)).min // Tue Jan 01 2030",
    on("min, max => Domain", [date, date], ([min, max]) => new Domain(min, max)),
  ),
];

const comparisons = COMPARISONS.flatMap(([name, operator, test]) => {
  const isLess = name.startsWith("smaller");
  return [
    declare(
      `[Date.]${name}`,
      `The operator \`${operator}\`. The earlier date is the smaller.`,
      `Date(2030) ${operator} Date(2040) // ${isLess}`,
      on("a, b => Boolean", [date, date], ([a, b]) => test(a.ms, b.ms)),
    ),
    declare(
      `[Duration.]${name}`,
      `The operator \`${operator}\`.`,
      `20hours ${operator} 1days // ${isLess}`,
      on("a, b => Boolean", [duration, duration], ([a, b]) => test(a.ms, b.ms)),
    ),
  ];
});

const units = (["Minutes", "Hours", "Days", "Years"] as const).flatMap((name) => {
  const unit = name.toLowerCase() as Lowercase<typeof name>;
  const from = onNumbers(`${unit} => Duration`, (x) => new Duration(x * MILLISECONDS[unit]));
  const note = unit === "years" ? " A year is 365.25 days." : "";
  return [
    declare(
      `[Duration.]from${name}`,
      `So many ${unit}.${note}`,
      `from${name}(3) // 3.00 ${unit}`,
      from,
    ),
    declare(
      `[Duration.]fromUnit_${unit}`,
      `The suffix \`${unit}\`.`,
      `3${unit} // 3.00 ${unit}`,
      from,
    ),
    declare(
      `[Duration.]to${name}`,
      `A duration in ${unit}.`,
      `to${name}(3${unit} / 2) // 1.5`,
      on("duration => Number", [duration], ([{ ms }]) => ms / MILLISECONDS[unit]),
    ),
  ];
});

const arithmetic: Declaration[] = [
  declare(
    "[Duration.]add",
    "The sum of two durations.",
    "1days + 12hours // 1.50 days",
    on("a, b => Duration", [duration, duration], ([a, b]) => new Duration(a.ms + b.ms)),
  ),
  declare(
    "[Duration.]subtract",
    "The difference of two durations.",
    "1days - 6hours // 18.0 hours",
    on("a, b => Duration", [duration, duration], ([a, b]) => new Duration(a.ms - b.ms)),
  ),
  declare(
    "[Duration.]unaryMinus",
    "The same duration, backwards.",
    "-(2days) // -2.00 days",
    on("duration => Duration", [duration], ([{ ms }]) => new Duration(-ms)),
  ),
  declare(
    "[Duration.]multiply",
    "A multiple of a duration.",
    "4 * 30minutes // 2.00 hours",
    on(
      "duration, factor => Duration",
      [duration, number],
      ([{ ms }, factor]) => new Duration(ms * factor),
    ),
    on(
      "factor, duration => Duration",
      [number, duration],
      ([factor, { ms }]) => new Duration(ms * factor),
    ),
  ),
  declare(
    "[Duration.]divide",
    "The ratio of two durations, or a part of one.",
    "1years / 1days // 365.25",
    on("a, b => Number", [duration, duration], ([a, b]) => a.ms / b.ms),
    on(
      "duration, divisor => Duration",
      [duration, number],
      ([{ ms }, divisor]) => new Duration(ms / divisor),
    ),
  ),
];

export const dates: Declaration[] = [...calendar, ...comparisons, ...units, ...arithmetic];
