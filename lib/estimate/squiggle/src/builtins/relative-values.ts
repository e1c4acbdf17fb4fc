import { closureOf } from "../evaluation/from-text.js";
import type { Library } from "../evaluation/library.js";
import { type Declaration, declare, on } from "./builtin.js";
import { displayOf } from "./display-parts.js";
import { fn, listOf, record, string } from "./types.js";

const comparison = fn("first", "second");

/** In Squiggle, so that the function that `wrap` gives can be saved like any other. */
const RATIO_SUMMARY = `{
  pair = fn(first, second)
  ratio = SampleSet(pair[0]) / SampleSet(pair[1])
  size = SampleSet.map(ratio, abs)
  {
    median: median(ratio),
    mean: mean(ratio),
    min: quantile(ratio, 0.05),
    max: quantile(ratio, 0.95),
    uncertainty: log10(quantile(size, 0.95) / quantile(size, 0.05)),
  }
}`;

/** @param library - gives the builtins, which `wrap` compiles with and is one of */
export const relativeValues = (library: () => Library): Declaration[] => [
  declare(
    "RelativeValues.wrap",
    "Makes a function that gives two values into one that summarizes their ratio. Its min and max are the 5th and 95th percentiles, and its uncertainty is in powers of ten.",
    'RelativeValues.wrap({|a, b| [6, 3]})("a", "b").median // 2',
    on("fn => Function", [comparison], ([fn], context) =>
      closureOf(
        { name: "", parameters: ["first", "second"], body: RATIO_SUMMARY },
        { fn },
        context,
        library(),
      ),
    ),
  ),
  declare(
    "RelativeValues.gridPlot",
    "A grid that compares each item with each other.",
    'RelativeValues.gridPlot({ids: ["a", "b"], fn: {|a, b| [1 to 2, 3 to 4]}}).ids // ["a", "b"]',
    on("options => Plot", [record({ ids: listOf(string), fn: comparison })], ([fields], context) =>
      displayOf("plot", "relativeValues", fields, context),
    ),
  ),
];
