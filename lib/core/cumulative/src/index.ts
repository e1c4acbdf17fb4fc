/** The call forms of a running statistic, which maps an array to an array. */
import { numbersOf, type SkipOptions, sampleOf } from "@ogive/core-reduction/sample";
import { either, whole } from "@ogive/core-reduction/whole";
import {
  type ArrayForms,
  arrayForms,
  checkInteger,
  type Input,
  type Loop,
  type NumberArray,
} from "@ogive/core-strided";

/** A plain array gives a plain array, and any other a Float64Array. */
type Like<X> = X extends readonly unknown[] ? number[] : Float64Array;

/** A running statistic: it gives a result for each value, from that value and those before it. */
export interface Cumulative extends Pick<ArrayForms, "ndarray"> {
  (x: readonly number[], options?: SkipOptions): number[];
  <X extends Input>(x: X, options?: SkipOptions): Like<X>;
  /** As a callback of `map`, which also passes an index and the list. */
  <X extends Input>(x: X, index: number, list: readonly Input[]): Like<X>;
  <Y extends NumberArray>(N: number, x: Input, strideX: number, y: Y, strideY: number): Y;
  /** Fixes the options. */
  factory(options?: SkipOptions): <X extends Input>(x: X) => Like<X>;
  /** Fixes everything but the arrays. */
  factory(
    N: number,
    strideX: number,
    strideY: number,
  ): <Y extends NumberArray>(x: Input, y: Y) => Y;
}

/** Gives a loop all its checked forms. `empty` is the statistic of no values. */
export function cumulative(loop: Loop, empty: number = NaN): Cumulative {
  const { strided, ndarray } = arrayForms(loop);
  function factory(N: number, strideX: number, strideY: number): unknown {
    checkInteger("N", N);
    checkInteger("strideX", strideX);
    checkInteger("strideY", strideY);
    return (x: Input, y: NumberArray) => strided(N, x, strideX, y, strideY);
  }
  const ofWhole = whole([], (x, options: SkipOptions) => {
    const { values } = sampleOf(x, options);
    const running = strided(values.length, values, 1, new Float64Array(values.length), 1);
    let last = -1;
    // A value that is left out keeps its place, with the statistic so far.
    const y = options.skipNaN
      ? Float64Array.from(numbersOf("x", x), (each) => {
          return running[Number.isNaN(each) ? last : ++last] ?? empty;
        })
      : running;
    return Array.isArray(x) ? Array.from(y) : y;
  });
  return either(ofWhole, Object.assign(strided, { ndarray, factory }));
}
