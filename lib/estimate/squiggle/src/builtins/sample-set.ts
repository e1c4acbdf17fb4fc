import { type Dist, toDist } from "../distributions/dist.js";
import { firstSamples } from "../distributions/draws.js";
import { fixed, listedSet, mapSamples, sampleSet, toList } from "../distributions/sampling.js";
import type { Context } from "../evaluation/context.js";
import { checkLength } from "../limits.js";
import type { Fn, Value } from "../values/value.js";
import { type Declaration, declare, on, returned, type Signature } from "./builtin.js";
import { operator } from "./dist-arithmetic.js";
import { count, dist, fn, listOf, number, numbers } from "./types.js";

const FEWEST = 5;

function ofList(list: ArrayLike<number>, context: Context): Dist {
  if (list.length < FEWEST) {
    throw new RangeError(`a sample set needs at least ${FEWEST} samples, not ${list.length}`);
  }
  return listedSet(context, Float64Array.from(list));
}

/** Puts the arguments for one sample into `args`. */
type Fill = (args: Value[], i: number) => void;

/** Calls `f` for each place in `results`. */
function tabulate(
  f: Fn,
  count: number,
  fill: Fill,
  results: Float64Array,
  context: Context,
): Float64Array {
  const { site, isPerSample } = context;
  const apply = f.repeated(count, context);
  const args: Value[] = [];
  context.isPerSample = true;
  try {
    for (let i = 0; i < results.length; i++) {
      fill(args, i);
      const result = apply(args);
      results[i] = typeof result === "number" ? result : returned(number, result);
    }
  } finally {
    context.isPerSample = isPerSample;
  }
  context.site = site;
  return results;
}

/** @param isList - whether `f` takes one list of the samples, rather than each as an argument */
function mapped(sets: Dist[], f: Fn, context: Context, isList: boolean = false): Dist {
  if (sets.length === 0) throw new RangeError("there must be at least one distribution to map");
  function apply(columns: Float64Array[]): Float64Array {
    const spread: Fill = (args, i) => {
      for (let j = 0; j < columns.length; j++) args[j] = columns[j][i];
    };
    const listed: Fill = (args, i) => spread((args[0] = []), i);
    // The results take the place of the first column, since fresh memory is slow.
    return tabulate(f, isList ? 1 : sets.length, isList ? listed : spread, columns[0], context);
  }
  return mapSamples(sets, apply, context);
}

const fromDist: Signature[] = [
  on("x => Dist", [dist], ([x], context) => fixed(x, context)),
  on("x, n => Dist", [dist, count], ([x, n], context) =>
    ofList(firstSamples(x, n, context), context),
  ),
];
const fromNumber = on("x => Dist", [number], ([x], context) => fixed(toDist(x, context), context));
const fromList = on("samples => Dist", [numbers], ([list], context) => ofList(list, context));
const fromFn = on("fn => Dist", [fn("index?")], ([f], context) => {
  checkLength(context.samples);
  const count = f.accepts(1) ? 1 : 0;
  const fill: Fill = (args, i) => {
    if (count > 0) args[0] = i;
  };
  return sampleSet(context, tabulate(f, count, fill, new Float64Array(context.samples), context));
});

export const sampleSets: Declaration[] = [
  declare(
    "SampleSet.make",
    "A sample set from a distribution, a number, a list of samples, or a function that gives each.",
    "mean(SampleSet([1, 2, 3, 4, 10])) // 4",
    fromDist[0],
    fromNumber,
    fromList,
    fromFn,
  ),
  declare(
    "SampleSet.fromDist",
    "A distribution as one quantity, which is the same wherever it is used. With `n`, only that many samples.",
    "x = SampleSet.fromDist(Sym.normal(5, 2)); stdev(x - x) // 0",
    ...fromDist,
  ),
  declare(
    "SampleSet.fromNumber",
    "A sample set that is always this number.",
    "mean(SampleSet.fromNumber(3)) // 3",
    fromNumber,
  ),
  declare(
    "SampleSet.fromList",
    `The distribution of these samples, of which there must be at least ${FEWEST}.`,
    "median(SampleSet.fromList([3, 5, 2, 8, 4])) // 4",
    fromList,
  ),
  declare(
    "SampleSet.fromFn",
    "A sample set from a function, which is called for each sample and may take its index.",
    "max(SampleSet.fromFn({|i| mod(i, 3)})) // 2",
    fromFn,
  ),
  declare(
    "SampleSet.toList",
    "The samples. Those of related sample sets line up.",
    "SampleSet.toList(SampleSet([3, 5, 2, 8, 4])) // [3, 5, 2, 8, 4]",
    on("x => List(Number)", [dist], ([x], context) => toList(fixed(x, context))),
  ),
  declare(
    "SampleSet.map",
    "Applies a function to each sample. The result stays linked to `x`.",
    "max(SampleSet.map(1 to 10, {|x| min(x, 5)})) // 5",
    on("x, fn => Dist", [dist, fn("x")], ([x, f], context) => mapped([x], f, context)),
  ),
  declare(
    "SampleSet.map2",
    "Applies a function to the samples of two distributions, in pairs.",
    "x = 1 to 10; mean(SampleSet.map2(x, 2 * x, {|a, b| b / a})) // 2",
    on("x, y, fn => Dist", [dist, dist, fn("x", "y")], ([x, y, f], context) =>
      mapped([x, y], f, context),
    ),
  ),
  declare(
    "SampleSet.map3",
    "Applies a function to the samples of three distributions, in threes.",
    "x = 1 to 10; mean(SampleSet.map3(x, x, 2 * x, {|a, b, c| a + b - c})) // 0",
    on("x, y, z, fn => Dist", [dist, dist, dist, fn("x", "y", "z")], ([x, y, z, f], context) =>
      mapped([x, y, z], f, context),
    ),
  ),
  declare(
    "SampleSet.mapN",
    "Applies a function to lists that hold one sample of each distribution.",
    "min(SampleSet.mapN([1 to 2, pointMass(9)], max)) // 9",
    on("xs, fn => Dist", [listOf(dist), fn("xs")], ([xs, f], context) =>
      mapped(xs, f, context, true),
    ),
  ),
  operator(
    "[SampleSet.]min",
    "minimum",
    "The smaller of two quantities, sample by sample.",
    "max(min(1 to 10, 3)) // 3",
  ),
  operator(
    "[SampleSet.]max",
    "maximum",
    "The larger of two quantities, sample by sample.",
    "min(max(1 to 10, 3)) // 3",
  ),
];
