import { formatDate } from "../values/date-format.js";
import { numberFormat } from "../values/number-format.js";
import { textOf, unquoted } from "../values/text.js";
import { type Declaration, declare, on } from "./builtin.js";
import { any, date, number, string } from "./types.js";

const append = on(
  "text, value => String",
  [string, any],
  ([text, value]) => text + unquoted(value),
);

export const strings: Declaration[] = [
  declare(
    "String.make",
    "A value as text. A number or a date may have a format, written as for D3.",
    'String(1234.5, "$,.2f") // "$1,234.50"',
    on("value => String", [any], ([value]) => textOf(value)),
    on("x, format => String", [number, string], ([x, format]) => numberFormat(format)(x)),
    on("date, format => String", [date, string], ([{ ms }, format]) => formatDate(ms, format)),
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
    on("text, separator => List(String)", [string, string], ([text, separator]) =>
      text.split(separator),
    ),
  ),
];
