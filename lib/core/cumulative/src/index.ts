/** The call forms of a running statistic, which maps an array to an array. */
import {
  type ArrayForms,
  arrayForms,
  checkInteger,
  type Input,
  type Loop,
  type NumberArray,
} from "@ogive/core-strided";

export interface Cumulative extends Pick<ArrayForms, "ndarray"> {
  <Y extends NumberArray>(N: number, x: Input, strideX: number, y: Y, strideY: number): Y;
  /** Fixes everything but the arrays. */
  factory(
    N: number,
    strideX: number,
    strideY: number,
  ): <Y extends NumberArray>(x: Input, y: Y) => Y;
}

/** Gives a loop its checked plain, ndarray and factory forms. */
export function cumulative(loop: Loop): Cumulative {
  const { strided, ndarray } = arrayForms(loop);
  const factory: Cumulative["factory"] = (N, strideX, strideY) => {
    checkInteger("N", N);
    checkInteger("strideX", strideX);
    checkInteger("strideY", strideY);
    return (x, y) => strided(N, x, strideX, y, strideY);
  };
  return Object.assign(strided, { ndarray, factory });
}
