// What the statistics of paired values share.
import { type Comoments, comomentsOf } from "@ogive/core-accumulate/comoments";
import { deviationOf } from "@ogive/core-accumulate/deviations";
import { checkPaired } from "@ogive/core-hypothesis/sample";
import { sumBy } from "@ogive/core-hypothesis/sum";
import type { Input } from "@ogive/core-strided";
import { numbersIn } from "@ogive/core-strided/numbers";

export interface PairOptions {
  /** Whether to leave out each pair that holds a NaN. The default is false. */
  skipNaN?: boolean;
}

/** Two arrays of one length, as numbers. */
export function pairsOf(x: Input, y: Input, skipNaN: boolean): [Input, Input] {
  checkPaired(x, y, 0);
  const [a, b] = [numbersIn(x.length, x, 1, 0), numbersIn(y.length, y, 1, 0)];
  if (!skipNaN) return [a, b];
  const isWhole = (_: number, i: number): boolean => !Number.isNaN(a[i]) && !Number.isNaN(b[i]);
  return [new Float64Array(a).filter(isWhole), new Float64Array(b).filter(isWhole)];
}

/** The moments of `pairsOf`. Arrays that hold only finite numbers are read just once. */
export function pairComomentsOf(x: Input, y: Input, skipNaN: boolean): Comoments {
  checkPaired(x, y, 0);
  const moments = comomentsOf(x, y);
  return Number.isNaN(moments.sumOfProducts) ? comomentsOf(...pairsOf(x, y, skipNaN)) : moments;
}

/** Pearson's r, which is NaN if either sample is constant. */
export function pearson({ x, y, sumOfProducts }: Comoments): number {
  return Math.min(Math.max(sumOfProducts / Math.sqrt(x.sumOfSquares * y.sumOfSquares), -1), 1);
}

/** How well a straight line fits. */
export interface LineFit {
  moments: Comoments;
  r: number;
  /** 1 − r², with its digits. */
  unexplained: number;
  /** The statistic that tests r, on n − 2 degrees of freedom. */
  t: number;
}

/** Fits `y` against `x` by least squares. */
export function lineFitOf(x: Input, y: Input): LineFit {
  const moments = comomentsOf(x, y);
  const [r, slope] = [pearson(moments), moments.sumOfProducts / moments.x.sumOfSquares];
  const miss = (value: number, i: number): number =>
    (deviationOf(y[i], moments.y) - slope * deviationOf(value, moments.x)) ** 2;
  // Where the line fits closely, only the residuals themselves hold the digits.
  const unexplained = r * r > 0.9 ? sumBy(x, miss) / moments.y.sumOfSquares : 1 - r * r;
  return { moments, r, unexplained, t: r * Math.sqrt((x.length - 2) / unexplained) };
}
