import { Display, dictOf } from "../values/value.js";
import { type Declaration, declare, on } from "./builtin.js";
import { fn, listOf, record, string } from "./types.js";

const comparison = fn("first", "second");

export const relativeValues: Declaration[] = [
  declare(
    "RelativeValues.gridPlot",
    "A grid that compares each item with each other.",
    'RelativeValues.gridPlot({ids: ["a", "b"], fn: {|a, b| [1 to 2, 3 to 4]}}).ids // ["a", "b"]',
    on(
      "options => Plot",
      [record({ ids: listOf(string), fn: comparison })],
      ([fields]) => new Display("plot", "relativeValues", dictOf(fields)),
    ),
  ),
];
