// The strided forms of a statistic.
import { checkInteger, checkWalk, type Input, startOf } from "@ogive/core-strided";
import { numbersIn } from "@ogive/core-strided/numbers";
import { type Definition, reducerOf } from "./statistic.js";

/** The forms of a statistic that take `N` values, `strideX` apart. */
export interface Strided {
  (N: number, x: Input, strideX: number): number;
  /** The same, starting from the given offset. */
  ndarray(N: number, x: Input, strideX: number, offsetX: number): number;
  /** Fixes everything but the array. */
  factory(N: number, strideX: number): (x: Input) => number;
}

/** The strided forms of a statistic that divides by N − `correction`. */
export interface StridedDispersion {
  (N: number, correction: number, x: Input, strideX: number): number;
  /** The same, starting from the given offset. */
  ndarray(N: number, correction: number, x: Input, strideX: number, offsetX: number): number;
  /** Fixes everything but the array. */
  factory(N: number, correction: number, strideX: number): (x: Input) => number;
}

export function stridedOf(definition: Definition): Strided {
  const reduce = reducerOf(definition);
  const ndarray: Strided["ndarray"] = (N, x, strideX, offsetX) => {
    if (N <= 0) return definition.ofNone ?? NaN;
    checkInteger("N", N);
    checkWalk("x", N, x, strideX, offsetX);
    const result = reduce(N, x, strideX, offsetX);
    const read = Number.isNaN(result) ? numbersIn(N, x, strideX, offsetX) : x;
    return read === x ? result : reduce(N, read, strideX, offsetX);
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

export function stridedDispersionOf(define: (correction: number) => Definition): StridedDispersion {
  // Nearly every call has one of these two corrections.
  const usual = [0, 1].map((correction) => stridedOf(define(correction)));
  const forms = (correction: number): Strided =>
    correction === 0 || correction === 1 ? usual[correction] : stridedOf(define(correction));
  const ndarray: StridedDispersion["ndarray"] = (N, correction, x, strideX, offsetX) =>
    forms(correction).ndarray(N, x, strideX, offsetX);
  const strided = (N: number, correction: number, x: Input, strideX: number): number =>
    forms(correction)(N, x, strideX);
  const factory: StridedDispersion["factory"] = (N, correction, strideX) =>
    forms(correction).factory(N, strideX);
  return Object.assign(strided, { ndarray, factory });
}
