/** The call forms of a running statistic, which maps an array to an array. */
import { type DataLike, readData, type View } from "@ogive/core-data";
import { type SkipOptions, sampleOf } from "@ogive/core-reduction/sample";
import { type DimOptions, runAlong, type Series } from "@ogive/core-reduction/series";
import { either, whole } from "@ogive/core-reduction/whole";
import {
  type ArrayForms,
  arrayForms,
  checkInteger,
  type Input,
  type Loop,
  type NumberArray,
} from "@ogive/core-strided";

export interface CumulativeOptions extends SkipOptions, DimOptions {}

/** A running statistic: it gives a result for each value, from that value and those before it. */
export interface Cumulative extends Pick<ArrayForms, "ndarray"> {
  (x: readonly number[], options?: CumulativeOptions): number[];
  <X extends DataLike>(x: X, options?: CumulativeOptions): Series<X>;
  /** As a callback of `map`, which also passes an index and the list. */
  <X extends DataLike>(x: X, index: number, list: readonly DataLike[]): Series<X>;
  <Y extends NumberArray>(N: number, x: Input, strideX: number, y: Y, strideY: number): Y;
  /** Fixes the options. */
  factory(options?: CumulativeOptions): <X extends DataLike>(x: X) => Series<X>;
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
  function run(x: View["data"], skipNaN = false): View["data"] {
    const y = Array.isArray(x) ? x : new Float64Array(x.length);
    if (!skipNaN) return strided(x.length, x, 1, y, 1);
    const { values } = sampleOf(x, { skipNaN });
    const running = strided(values.length, values, 1, new Float64Array(values.length), 1);
    // A value that is left out keeps its place, with the statistic so far.
    for (let i = 0, last = -1; i < x.length; i++) {
      y[i] = running[Number.isNaN(x[i]) ? last : ++last] ?? empty;
    }
    return y;
  }
  const ofWhole = whole<CumulativeOptions, unknown>(["dim"], (x, { dim, skipNaN }) =>
    runAlong([readData("x", x)], dim, (line) => run(line, skipNaN)),
  );
  return either(ofWhole, Object.assign(strided, { ndarray, factory }));
}
