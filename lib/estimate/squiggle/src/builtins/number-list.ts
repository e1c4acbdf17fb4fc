// Statistics of a list of numbers.
import { isProbability } from "@ogive/core-domain";
import { cusum } from "@ogive/stats-cusum";
import { max } from "@ogive/stats-max";
import { mean } from "@ogive/stats-mean";
import { min } from "@ogive/stats-min";
import { quantile } from "@ogive/stats-quantile";
import { stdev } from "@ogive/stats-stdev";
import { sum } from "@ogive/stats-sum";
import { variance } from "@ogive/stats-variance";
import { type Declaration, declare, on, onNumbers, type Signature } from "./builtin.js";
import { nonEmpty } from "./list.js";
import { number, numbers } from "./types.js";

/** A signature for a statistic that an empty list does not have. */
function statistic(of: (xs: number[]) => number): Signature {
  return on("list => Number", [numbers], ([xs]) => of(nonEmpty(xs)));
}

function transform(apply: (xs: number[]) => number[]): Signature {
  return on("list => List(Number)", [numbers], ([xs]) => apply(xs));
}

/** By logarithms, since the product itself soon overflows. */
function geometricMean(xs: number[]): number {
  return Math.exp(mean(xs.length, xs.map(Math.log), 1));
}

function runningProducts(xs: number[]): number[] {
  let product = 1;
  return xs.map((x) => (product *= x));
}

export const numberLists: Declaration[] = [
  declare(
    "[Number.]sum",
    "The sum, compensated for rounding.",
    "sum([1, 2, 4]) // 7",
    on("list => Number", [numbers], ([xs]) => sum(xs.length, xs, 1)),
  ),
  declare(
    "[Number.]product",
    "The product.",
    "product([2, 3, 4]) // 24",
    on("list => Number", [numbers], ([xs]) => runningProducts(xs).at(-1) ?? 1),
  ),
  declare(
    "[Number.]min",
    "The least of a list, or of two numbers.",
    "min([4, 2, 9]) // 2",
    statistic((xs) => min(xs.length, xs, 1)),
    onNumbers("a, b => Number", Math.min),
  ),
  declare(
    "[Number.]max",
    "The greatest of a list, or of two numbers.",
    "max(4, 9) // 9",
    statistic((xs) => max(xs.length, xs, 1)),
    onNumbers("a, b => Number", Math.max),
  ),
  declare(
    "[Number.]mean",
    "The arithmetic mean.",
    "mean([1, 2, 6]) // 3",
    statistic((xs) => mean(xs.length, xs, 1)),
  ),
  declare(
    "[Number.]geomean",
    "The geometric mean, of numbers that are not negative.",
    "geomean([2, 50]) // ~10.000",
    statistic(geometricMean),
  ),
  declare(
    "[Number.]median",
    "The middle value, or the mean of the middle two.",
    "median([9, 1, 2, 4]) // 3",
    statistic((xs) => quantile(xs, 0.5)),
  ),
  declare(
    "[Number.]quantile",
    "The value at the share p of the sorted list, by linear interpolation.",
    "quantile([10, 20, 30], 0.25) // 15",
    on("list, p => Number", [numbers, number], ([xs, p]) => {
      if (!isProbability(p)) throw new RangeError(`p must be from 0 to 1, not ${p}`);
      return quantile(nonEmpty(xs), p);
    }),
  ),
  declare(
    "[Number.]stdev",
    "The standard deviation, over n.",
    "stdev([1, 5]) // 2",
    statistic((xs) => stdev(xs.length, 0, xs, 1)),
  ),
  declare(
    "[Number.]variance",
    "The variance, over n.",
    "variance([1, 5]) // 4",
    statistic((xs) => variance(xs.length, 0, xs, 1)),
  ),
  declare(
    "[Number.]sort",
    "The numbers from least to greatest.",
    "sort([10, 9, 2]) // [2, 9, 10]",
    transform((xs) => Array.from(Float64Array.from(xs).toSorted())),
  ),
  declare(
    "[Number.]cumsum",
    "The running sums.",
    "cumsum([1, 2, 4]) // [1, 3, 7]",
    transform((xs) => cusum(xs.length, xs, 1, [...xs], 1)),
  ),
  declare(
    "[Number.]cumprod",
    "The running products.",
    "cumprod([2, 3, 4]) // [2, 6, 24]",
    transform(runningProducts),
  ),
  declare(
    "[Number.]diff",
    "Each number less the one before it.",
    "diff([1, 3, 7]) // [2, 4]",
    transform((xs) => xs.slice(1).map((x, i) => x - xs[i])),
  ),
];
