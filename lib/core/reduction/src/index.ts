/** The call forms of a statistic that maps an array to one number. */
import { checkInteger, checkWalk, type Input, startOf } from "@ogive/core-strided";
import { numbersIn } from "@ogive/core-strided/numbers";

/** Reduces `N` values. Its arguments have been checked, and `N` is at least 1. */
export type Reducer = (N: number, x: Input, strideX: number, offsetX: number) => number;

export interface Reduction {
  (N: number, x: Input, strideX: number): number;
  /** The same, starting from the given offset. */
  ndarray(N: number, x: Input, strideX: number, offsetX: number): number;
  /** Fixes everything but the array. */
  factory(N: number, strideX: number): (x: Input) => number;
}

/** A reduction that divides by N − `correction`. */
export interface Dispersion {
  (N: number, correction: number, x: Input, strideX: number): number;
  /** The same, starting from the given offset. */
  ndarray(N: number, correction: number, x: Input, strideX: number, offsetX: number): number;
  /** Fixes everything but the array. */
  factory(N: number, correction: number, strideX: number): (x: Input) => number;
}

/** Gives a reducer its checked plain, ndarray and factory forms. `empty` is for N ≤ 0. */
export function reduction(reduce: Reducer, empty: number = NaN): Reduction {
  const ndarray: Reduction["ndarray"] = (N, x, strideX, offsetX) => {
    if (N <= 0) return empty;
    checkInteger("N", N);
    checkWalk("x", N, x, strideX, offsetX);
    return reduce(N, numbersIn(N, x, strideX, offsetX), strideX, offsetX);
  };
  const strided = (N: number, x: Input, strideX: number): number =>
    ndarray(N, x, strideX, startOf(N, strideX));
  const factory: Reduction["factory"] = (N, strideX) => {
    checkInteger("N", N);
    checkInteger("strideX", strideX);
    return (x) => strided(N, x, strideX);
  };
  return Object.assign(strided, { ndarray, factory });
}

/** The same forms with `correction` after `N`, given the reducer for each correction. */
export function dispersion(reducerFor: (correction: number) => Reducer): Dispersion {
  const forms = (correction: number): Reduction => reduction(reducerFor(correction));
  const ndarray: Dispersion["ndarray"] = (N, correction, x, strideX, offsetX) =>
    forms(correction).ndarray(N, x, strideX, offsetX);
  const strided = (N: number, correction: number, x: Input, strideX: number): number =>
    forms(correction)(N, x, strideX);
  const factory: Dispersion["factory"] = (N, correction, strideX) =>
    forms(correction).factory(N, strideX);
  return Object.assign(strided, { ndarray, factory });
}
