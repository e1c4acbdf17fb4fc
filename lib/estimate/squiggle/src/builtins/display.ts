// Plots, tables and specifications. They only hold what a viewer needs: nothing is drawn or called here.
import { Dist } from "../distributions/dist.js";
import { dictOf, type Value } from "../values/value.js";
import { type Declaration, declare, on, type Signature } from "./builtin.js";
import { calculators } from "./calculator.js";
import { displayOf, partsOf } from "./display-parts.js";
import { scales } from "./scale.js";
import {
  anyFn,
  boolean,
  display,
  dist,
  either,
  fn,
  list,
  numbers,
  optional,
  quantity,
  record,
  string,
  type Type,
} from "./types.js";

type Fields = Record<string, Type<Value | undefined>>;

const scale = optional(display("scale"));
const axes = { xScale: scale, yScale: scale, title: optional(string) };
const ofDists = { ...axes, showSummary: optional(boolean) };
const ofFunctions = { ...axes, xPoints: optional(numbers) };

/** A type whose values are changed as they are read. */
function mapped<T>({ name, read }: Type<T>, change: (found: T) => Value): Type<Value> {
  return {
    name,
    read(value) {
      const found = read(value);
      return found === undefined ? undefined : change(found);
    },
  };
}

/** A display takes its subject and then options, or in an older form one dict of both. */
function bothForms(
  type: "plot" | "table",
  kind: string,
  key: string,
  subject: Type<Value>,
  options: Fields,
): Signature[] {
  const returns = type === "plot" ? "Plot" : "Table";
  const rest = type === "plot" ? optional(record(options)) : record(options);
  return [
    on(`${key}, options => ${returns}`, [subject, rest], ([value, fields], context) =>
      displayOf(type, kind, { [key]: value, ...fields }, context),
    ),
    on(`options => ${returns}`, [record({ [key]: subject, ...options })], ([fields], context) =>
      displayOf(type, kind, fields, context),
    ),
  ];
}

const plotted = either(record({ name: optional(string), value: quantity }), quantity);

/** Distributions, each of which is given a name if it has none. */
const namedDists = mapped(partsOf(plotted), (items) =>
  items.map((item, i) => {
    const fields = typeof item === "number" || item instanceof Dist ? { value: item } : item;
    return dictOf({ name: `dist ${i + 1}`, ...fields });
  }),
);

const plots: Declaration[] = [
  declare(
    "Plot.dist",
    "A plot of one distribution.",
    "Plot.dist(1 to 100, {xScale: Scale.log()}).xScale // Scale.log",
    ...bothForms("plot", "dist", "dist", dist, ofDists),
  ),
  declare(
    "Plot.dists",
    "A plot of several distributions on one axis.",
    'Plot.dists([{name: "Now", value: 1 to 5}, 2 to 8]).dists -> map({|d| d.name}) // ["Now", "dist 2"]',
    ...bothForms("plot", "dists", "dists", namedDists, ofDists),
  ),
  declare(
    "Plot.numericFn",
    "A plot of a function that gives numbers, over its domain or the range of xScale.",
    "Plot.numericFn({|t: [0, 10]| 1.05 ^ t}) // Plot.numericFn",
    ...bothForms("plot", "numericFn", "fn", fn("x"), ofFunctions),
  ),
  declare(
    "Plot.distFn",
    "A plot of a function that gives distributions, as bands of percentiles.",
    "Plot.distFn({|t: [1, 10]| normal(t, 1)}) // Plot.distFn",
    ...bothForms("plot", "distFn", "fn", fn("x"), { ...ofFunctions, distXScale: scale }),
  ),
  declare(
    "Plot.scatter",
    "A plot of one distribution's samples against another's.",
    "x = 1 to 5; Plot.scatter({xDist: x, yDist: x * (1 to 2)}) // Plot.scatter",
    on("options => Plot", [record({ xDist: dist, yDist: dist, ...axes })], ([fields], context) =>
      displayOf("plot", "scatter", fields, context),
    ),
  ),
];

const column = mapped(record({ fn: fn("row"), name: optional(string) }), dictOf);

export const displays: Declaration[] = [
  ...plots,
  ...scales,
  declare(
    "Table.make",
    "A table with a row for each item, and a function for each column.",
    'Table([2, 3], {columns: [{name: "Square", fn: {|x| x ^ 2}}]}).data // [2, 3]',
    ...bothForms("table", "make", "data", list, {
      columns: partsOf(column),
      title: optional(string),
    }),
  ),
  ...calculators,
  declare(
    "Spec.make",
    "A description of what a value should be, with a function that names its faults.",
    'Spec.make({name: "Share", documentation: "From 0 to 1", validate: {|x| x > 1 ? "too large" : ""}}).name // "Share"',
    on(
      "options => Specification",
      [record({ name: string, documentation: string, validate: anyFn })],
      ([fields], context) => displayOf("specification", "make", fields, context),
    ),
  ),
];
