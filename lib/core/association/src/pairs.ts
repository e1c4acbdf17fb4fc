// What the statistics of paired values share.
import { type Comoments, comomentsOf } from "@ogive/core-accumulate/comoments";
import { deviationOf } from "@ogive/core-accumulate/deviations";
import { flat, pairedViews } from "@ogive/core-data";
import { sumBy } from "@ogive/core-hypothesis/sum";
import type { Input } from "@ogive/core-strided";

export interface PairOptions {
  /** Whether to leave out each pair that holds a NaN. The default is false. */
  skipNaN?: boolean;
}

/** The values of paired data. */
export function pairsOf(x: unknown, y: unknown, skipNaN: boolean): [Input, Input] {
  const [a, b] = pairedViews(x, y).map(flat);
  if (!skipNaN) return [a, b];
  const isWhole = (_: number, i: number): boolean => !Number.isNaN(a[i]) && !Number.isNaN(b[i]);
  return [new Float64Array(a).filter(isWhole), new Float64Array(b).filter(isWhole)];
}

/** Pearson's r, which is NaN if either sample is constant. */
export function pearson({ x, y, sumOfProducts }: Comoments): number {
  return pearsonFrom(sumOfProducts, x.sumOfSquares, y.sumOfSquares);
}

export function pearsonFrom(products: number, squaresX: number, squaresY: number): number {
  return Math.min(Math.max(products / Math.sqrt(squaresX * squaresY), -1), 1);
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
