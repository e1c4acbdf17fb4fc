/** The call forms of a statistic that maps data to one number. */
import type { DataLike } from "@ogive/core-data";
import { numbersIn } from "@ogive/core-strided/numbers";
import { ofList } from "@ogive/core-summary";
import type { DimsOptions, Reduced } from "./dims.js";
import type { SkipOptions, WeightOptions } from "./sample.js";
import {
  type Definition,
  fixedStatistic,
  type Reducer,
  type WeightedReducer,
} from "./statistic.js";
import { type Strided, type StridedDispersion, stridedDispersionOf, stridedOf } from "./strided.js";
import { either, type Whole, wholeFrom } from "./whole.js";

export type {
  Definition,
  DimsOptions,
  Reduced,
  Reducer,
  SkipOptions,
  WeightedReducer,
  WeightOptions,
  Whole,
};

/** Options that keep some dimensions of the data. */
export type Keeping = DimsOptions & ({ dims: readonly number[] } | { keepdims: true });

/** The calls that give a value for each row, column or other part of the data. */
export interface AlongDims<Options> {
  <X extends DataLike, const O extends Options & Keeping>(x: X, options: O): Reduced<X, O>;
  /** Fixes the options. */
  factory<const O extends Options & Keeping>(
    options: O,
  ): <X extends DataLike>(x: X) => Reduced<X, O>;
}

/** A statistic that gives one number, for whole data or a strided array. */
export type Reduction<Options = SkipOptions> = Whole<Options> & AlongDims<Options> & Strided;

export interface DispersionOptions extends WeightOptions {
  /** The default of 1 is for a sample, and 0 is for a whole population. */
  correction?: number;
}

/** A reduction that divides by N − `correction`. */
export type Dispersion = Whole<DispersionOptions> &
  AlongDims<DispersionOptions> &
  ((x: DataLike, correction: number) => number) &
  StridedDispersion;

/** Every form of a statistic. `sync` writes an iterator for each package of `stats` that has one. */
export function reductionOf<State, Options extends WeightOptions = SkipOptions>(
  definition: Definition<State>,
): Reduction<Options> {
  const ofWhole = wholeFrom((options: WeightOptions = {}) => fixedStatistic(definition, options));
  return either(ofWhole, stridedOf(definition));
}

/** The same forms with a `correction`, given the definition for each. */
export function dispersionOf<State>(define: (correction: number) => Definition<State>): Dispersion {
  const ofWhole = wholeFrom((given: DispersionOptions | number = {}) => {
    const options = typeof given === "number" ? { correction: given } : given;
    return fixedStatistic(
      define(options?.correction === undefined ? 1 : options.correction),
      options,
    );
  });
  return either(ofWhole, stridedDispersionOf(define));
}

/** The definition of a statistic that has only loops for whole arrays. */
function ofLoops(reduce: Reducer, weighted?: WeightedReducer): Definition {
  return {
    ...ofList("statistic", (x) => reduce(x.length, x, 1, 0)),
    reduce: (N, x, strideX, offsetX) =>
      numbersIn(N, x, strideX, offsetX) === x ? reduce(N, x, strideX, offsetX) : NaN,
    weighted,
  };
}

/** Gives a reducer all its checked forms. `empty` is for no values, and `weighted` for weights. */
export function reduction<Options extends WeightOptions = SkipOptions>(
  reduce: Reducer,
  empty: number = NaN,
  weighted?: WeightedReducer,
): Reduction<Options> {
  return reductionOf({ ...ofLoops(reduce, weighted), ofNone: empty });
}

/** The same forms with a `correction`, given the reducers for each. */
export function dispersion(
  reducerFor: (correction: number) => Reducer,
  weightedFor?: (correction: number) => WeightedReducer,
): Dispersion {
  return dispersionOf((correction) => ({
    ...ofLoops(reducerFor(correction), weightedFor?.(correction)),
    options: ["correction"],
  }));
}
