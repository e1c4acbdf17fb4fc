// A statistic of whole data, with its options fixed.
import { type DataLike, readData, flat, valuesOf, type View } from "@ogive/core-data";
import { checkFlag } from "@ogive/core-domain/options";
import { type Input, isArray } from "@ogive/core-strided";
import type { Summary } from "@ogive/core-summary";
import { type DimsOptions, reduceAlong } from "./dims.js";
import { checkSampleOptions, sampleOf, type WeightOptions } from "./sample.js";

/** Reduces `N` values. Its arguments have been checked, and `N` is at least 1. */
export type Reducer = (N: number, x: Input, strideX: number, offsetX: number) => number;

/** Reduces one value or more, each with a finite weight above 0. */
export type WeightedReducer = (x: Input, weights: Input) => number;

/** A summary, and the loops for whole arrays that it may keep. */
export interface Definition<State = unknown> extends Summary<State> {
  /** A tuned loop. It may get a plain array unread, and gives NaN if an element is no number. */
  reduce?: Reducer;
  weighted?: WeightedReducer;
}

/** The tuned loop, or else the one that adds each value to the summary. */
export function reducerOf({ reduce, empty, add, value }: Definition): Reducer {
  if (reduce) return reduce;
  return (N, x, strideX, offsetX) => {
    const state = empty();
    for (let i = 0, at = offsetX; i < N; i++, at += strideX) {
      const each = x[at];
      if (typeof each !== "number" || Number.isNaN(each)) return NaN;
      add(state, each, 0);
    }
    return value(state);
  };
}

/** Throws unless the options are those of the statistic. */
export function checkStatisticOptions(
  { options: own = [], weighted }: Definition,
  options: WeightOptions & DimsOptions,
): void {
  checkSampleOptions(options, [...own, ...(weighted ? ["weights"] : []), "dims", "keepdims"]);
  const { dims = [], keepdims = false } = options;
  if (!Array.isArray(dims)) throw new TypeError("dims must be an array");
  checkFlag("keepdims", keepdims);
}

/** The function of the data alone. It carries the summary, unless the options leave it none. */
export function fixedStatistic(
  definition: Definition,
  options: WeightOptions & DimsOptions,
): (x: DataLike) => unknown {
  checkStatisticOptions(definition, options);
  const { weighted, ofNone = NaN } = definition;
  const { skipNaN, dims, keepdims } = options;
  const weights = options.weights === undefined ? undefined : valuesOf("weights", options.weights);
  const reduce = reducerOf(definition);
  const isPlain = !weights && !dims && !keepdims;

  function ofPart(part: View): number {
    const { data, shape, strides, offset } = part;
    const isLine = shape.length === 1 && shape[0] > 0 && !weights && !skipNaN;
    if (isLine) return reduce(shape[0], data, strides[0], offset);
    const { values, weights: kept } = sampleOf(flat(part), { weights, skipNaN });
    if (values.length === 0) return ofNone;
    return kept && weighted ? weighted(values, kept) : reduce(values.length, values, 1, 0);
  }

  function statistic(x: DataLike): unknown {
    // Whatever needs the reader, a missing value included, makes this first try NaN.
    if (isPlain && isArray(x) && x.length > 0) {
      const result = reduce(x.length, x, 1, 0);
      if (!Number.isNaN(result)) return result;
    }
    const view = readData("x", x);
    return dims || keepdims ? reduceAlong([view], { dims, keepdims }, ofPart) : ofPart(view);
  }

  return isPlain ? Object.assign(statistic, { summary: { ...definition, skipNaN } }) : statistic;
}
