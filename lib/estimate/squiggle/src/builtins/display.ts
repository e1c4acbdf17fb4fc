// Plots, tables and specifications. They only hold what a viewer needs: nothing is drawn or called here.
import { type Dict, Display, dictOf, type Value } from "../values/value.js";
import { type Declaration, declare, on, type Signature } from "./builtin.js";
import { calculators } from "./calculator.js";
import { relativeValues } from "./relative-values.js";
import { scales } from "./scale.js";
import {
  anyFn,
  boolean,
  display,
  dist,
  fn,
  list,
  listOf,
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

/** A dict with these fields, kept as a dict. */
function fieldsOf(fields: Fields): Type<Dict> {
  const { name, read } = record(fields);
  return {
    name,
    read(value) {
      const found = read(value);
      return found && dictOf(found);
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
    on(
      `${key}, options => ${returns}`,
      [subject, rest],
      ([value, fields]) => new Display(type, kind, dictOf({ [key]: value, ...fields })),
    ),
    on(
      `options => ${returns}`,
      [fieldsOf({ [key]: subject, ...options })],
      ([fields]) => new Display(type, kind, fields),
    ),
  ];
}

const labelledDist = record({ name: optional(string), value: quantity });

/** Distributions, each of which is given a name if it has none. */
const namedDists: Type<Value> = {
  name: `List(${quantity.name}|${labelledDist.name})`,
  read(value) {
    const named = list.read(value)?.map((item, i) => {
      const bare = quantity.read(item);
      const fields = bare === undefined ? labelledDist.read(item) : { value: bare };
      return fields && dictOf({ name: `dist ${i + 1}`, ...fields });
    });
    return named?.every((item) => item !== undefined) ? named : undefined;
  },
};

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
    on(
      "options => Plot",
      [fieldsOf({ xDist: dist, yDist: dist, ...axes })],
      ([fields]) => new Display("plot", "scatter", fields),
    ),
  ),
];

const column = fieldsOf({ fn: fn("row"), name: optional(string) });

export const displays: Declaration[] = [
  ...plots,
  ...scales,
  declare(
    "Table.make",
    "A table with a row for each item, and a function for each column.",
    'Table([2, 3], {columns: [{name: "Square", fn: {|x| x ^ 2}}]}).data // [2, 3]',
    ...bothForms("table", "make", "data", list, {
      columns: listOf(column),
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
      [fieldsOf({ name: string, documentation: string, validate: anyFn })],
      ([fields]) => new Display("specification", "make", fields),
    ),
  ),
  ...relativeValues,
];
