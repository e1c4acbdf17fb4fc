// The axes of plots.
import type { Context } from "../evaluation/context.js";
import { describe } from "../values/text.js";
import { type Display, type Instant, magnitude } from "../values/value.js";
import { type Declaration, declare, on } from "./builtin.js";
import { checkedDateFormat, checkedNumberFormat, displayOf } from "./display-parts.js";
import { date, number, optional, record, string } from "./types.js";

type Options = {
  min?: number | Instant;
  max?: number | Instant;
  tickFormat?: string;
  title?: string;
  constant?: number;
  exponent?: number;
};

function scale(kind: string, options: Options, context: Context): Display {
  const { min, max, tickFormat, constant, exponent } = options;
  if (min !== undefined && max !== undefined && !(magnitude(min) < magnitude(max))) {
    throw new RangeError(
      `a scale's min must be below its max, not ${describe(min)} and ${describe(max)}`,
    );
  }
  if (kind === "log" && min !== undefined && !(magnitude(min) > 0)) {
    throw new RangeError(`a log scale's min must be above 0, not ${describe(min)}`);
  }
  if (constant === 0) throw new RangeError("a symlog scale's constant cannot be 0");
  if (exponent !== undefined && !(exponent > 0)) {
    throw new RangeError(`a power scale's exponent must be above 0, not ${exponent}`);
  }
  if (tickFormat) (kind === "date" ? checkedDateFormat : checkedNumberFormat)(tickFormat);
  return displayOf("scale", kind, options, context);
}

const labels = { tickFormat: optional(string), title: optional(string) };
const numeric = { min: optional(number), max: optional(number), ...labels };

export const scales: Declaration[] = [
  declare(
    "Scale.linear",
    "An evenly spaced axis.",
    'Scale.linear({min: 0, max: 1, tickFormat: ".0%"}).max // 1',
    on("options => Scale", [optional(record(numeric))], ([options = {}], context) =>
      scale("linear", options, context),
    ),
  ),
  declare(
    "Scale.log",
    "A logarithmic axis, for values above 0.",
    "Scale.log({min: 1, max: 1M}).min // 1",
    on("options => Scale", [optional(record(numeric))], ([options = {}], context) =>
      scale("log", options, context),
    ),
  ),
  declare(
    "Scale.symlog",
    "An axis that is linear within about `constant` of 0, and logarithmic beyond on both sides.",
    "Scale.symlog().constant // 0.0001",
    on(
      "options => Scale",
      [optional(record({ ...numeric, constant: optional(number) }))],
      ([options = {}], context) => scale("symlog", { constant: 1e-4, ...options }, context),
    ),
  ),
  declare(
    "Scale.power",
    "An axis that is evenly spaced in a power of its values.",
    "Scale.power().exponent // 0.1",
    on(
      "options => Scale",
      [optional(record({ ...numeric, exponent: optional(number) }))],
      ([options = {}], context) => scale("power", { exponent: 0.1, ...options }, context),
    ),
  ),
  declare(
    "Scale.date",
    "An axis of dates.",
    'Scale.date({min: Date(2030), max: Date(2040), tickFormat: "%Y"}).min // Tue Jan 01 2030',
    on(
      "options => Scale",
      [optional(record({ min: optional(date), max: optional(date), ...labels }))],
      ([options = {}], context) => scale("date", options, context),
    ),
  ),
];
