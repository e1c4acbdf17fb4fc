import type { Budget } from "../evaluation/budget.js";
import { wordsOf } from "../evaluation/memory.js";
import { pastLimit } from "../limits.js";
import { formatDate } from "../values/date-format.js";
import { numberFormat } from "../values/number-format.js";
import { textOf, unquoted } from "../values/text.js";
import { type Declaration, declare, on } from "./builtin.js";
import { checkedDateFormat } from "./display-parts.js";
import { any, date, number, string } from "./types.js";

const append = on(
  "text, value => String",
  [string, any],
  ([text, value]) => text + unquoted(value),
);

/** A search can take the product of the two lengths, and cannot be interrupted. */
const LONGEST_SEPARATOR = 1000;

function split(text: string, separator: string, budget: Budget): string[] {
  if (separator.length > LONGEST_SEPARATOR)
    throw pastLimit(LONGEST_SEPARATOR, "characters in a separator");
  const parts = text.split(separator);
  budget.allocate(parts.reduce((words, part) => words + wordsOf(part), 0));
  return parts;
}

export const strings: Declaration[] = [
  declare(
    "String.make",
    "A value as text. A number or a date may have a format, written as for D3.",
    'String(1234.5, "$,.2f") // "$1,234.50"',
    on("value => String", [any], ([value]) => textOf(value)),
    on("x, format => String", [number, string], ([x, format]) => numberFormat(format)(x)),
    on("date, format => String", [date, string], ([{ ms }, format]) =>
      formatDate(ms, checkedDateFormat(format)),
    ),
  ),
  declare(
    "[String.]concat",
    "A string and then any value's text.",
    'concat("year ", 3) // "year 3"',
    append,
  ),
  declare(
    "[String.]add",
    "The operator `+` after a string: the same as `concat`.",
    '"items: " + [1, 2] // "items: [1, 2]"',
    append,
  ),
  declare(
    "String.split",
    "The parts of a string between its separators.",
    'String.split("2030-03", "-") // ["2030", "03"]',
    on("text, separator => List(String)", [string, string], ([text, separator], { budget }) =>
      split(text, separator, budget),
    ),
  ),
];
