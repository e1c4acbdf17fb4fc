/** The call forms of a statistic that maps an array to one number. */
import { checkInteger, checkWalk, type Input, startOf } from "@ogive/core-strided";
import { numbersIn } from "@ogive/core-strided/numbers";
import { type SkipOptions, sampleOf, type WeightOptions } from "./sample.js";
import { either, type Whole, whole } from "./whole.js";

export type { SkipOptions, WeightOptions, Whole };

/** Reduces `N` values. Its arguments have been checked, and `N` is at least 1. */
export type Reducer = (N: number, x: Input, strideX: number, offsetX: number) => number;

/** Reduces one value or more, each with a finite weight above 0. */
export type WeightedReducer = (x: Input, weights: Input) => number;

/** The forms of a statistic that take `N` values, `strideX` apart. */
interface Strided {
  (N: number, x: Input, strideX: number): number;
  /** The same, starting from the given offset. */
  ndarray(N: number, x: Input, strideX: number, offsetX: number): number;
  /** Fixes everything but the array. */
  factory(N: number, strideX: number): (x: Input) => number;
}

/** A statistic that gives one number, for a whole array or a strided one. */
export type Reduction<Options = SkipOptions> = Whole<Options> & Strided;

/** The strided forms of a statistic that divides by N − `correction`. */
interface StridedDispersion {
  (N: number, correction: number, x: Input, strideX: number): number;
  /** The same, starting from the given offset. */
  ndarray(N: number, correction: number, x: Input, strideX: number, offsetX: number): number;
  /** Fixes everything but the array. */
  factory(N: number, correction: number, strideX: number): (x: Input) => number;
}

export interface DispersionOptions extends WeightOptions {
  /** The default of 1 is for a sample, and 0 is for a whole population. */
  correction?: number;
}

/** A reduction that divides by N − `correction`. */
export type Dispersion = Whole<DispersionOptions> &
  ((x: Input, correction: number) => number) &
  StridedDispersion;

function stridedOf(reduce: Reducer, empty: number): Strided {
  const ndarray: Strided["ndarray"] = (N, x, strideX, offsetX) => {
    if (N <= 0) return empty;
    checkInteger("N", N);
    checkWalk("x", N, x, strideX, offsetX);
    return reduce(N, numbersIn(N, x, strideX, offsetX), strideX, offsetX);
  };
  const strided = (N: number, x: Input, strideX: number): number =>
    ndarray(N, x, strideX, startOf(N, strideX));
  const factory: Strided["factory"] = (N, strideX) => {
    checkInteger("N", N);
    checkInteger("strideX", strideX);
    return (x) => strided(N, x, strideX);
  };
  return Object.assign(strided, { ndarray, factory });
}

function reduceWhole(
  x: Input,
  options: WeightOptions,
  reduce: Reducer,
  empty: number,
  weighted?: WeightedReducer,
): number {
  const { values, weights } = sampleOf(x, options);
  if (values.length === 0) return empty;
  return weights && weighted ? weighted(values, weights) : reduce(values.length, values, 1, 0);
}

/** Gives a reducer all its checked forms. `empty` is for no values, and `weighted` for weights. */
export function reduction<Options extends WeightOptions = SkipOptions>(
  reduce: Reducer,
  empty: number = NaN,
  weighted?: WeightedReducer,
): Reduction<Options> {
  const ofWhole = whole<WeightOptions>(weighted ? ["weights"] : [], (x, options) =>
    reduceWhole(x, options, reduce, empty, weighted),
  );
  return either(ofWhole, stridedOf(reduce, empty));
}

/** The same forms with a `correction`, given the reducers for each. */
export function dispersion(
  reducerFor: (correction: number) => Reducer,
  weightedFor?: (correction: number) => WeightedReducer,
): Dispersion {
  const forms = (correction: number): Strided => stridedOf(reducerFor(correction), NaN);
  const ndarray: Dispersion["ndarray"] = (N, correction, x, strideX, offsetX) =>
    forms(correction).ndarray(N, x, strideX, offsetX);
  const strided = (N: number, correction: number, x: Input, strideX: number): number =>
    forms(correction)(N, x, strideX);
  const factory: StridedDispersion["factory"] = (N, correction, strideX) =>
    forms(correction).factory(N, strideX);
  const ofWhole = whole<DispersionOptions>(
    weightedFor ? ["correction", "weights"] : ["correction"],
    (x, { correction = 1, ...options }) =>
      reduceWhole(x, options, reducerFor(correction), NaN, weightedFor?.(correction)),
    "correction",
  );
  return either(ofWhole, Object.assign(strided, { ndarray, factory }));
}
