import { atEdge, densityOf, outside } from "@ogive/core-density";
import type { Prepared } from "@ogive/core-factory";
import {
  binomialDeviance,
  binomialPeak,
  halfHarmonicMean,
} from "@ogive/core-saddle-point/binomial";

/** The density of `scale` times the odds of a beta variable. */
export function oddsDensity(a: number, b: number, scale: number): Prepared<boolean> {
  const height = halfHarmonicMean(a, b) * binomialPeak(a, b);
  return (x, inLogs) => {
    if (x === 0) return atEdge(a - 1, b / scale, inLogs);
    if (!(x > 0 && x + scale < Infinity)) return outside(x, inLogs);
    return densityOf(-binomialDeviance(a, b, x, scale, x + scale), height, x, inLogs);
  };
}
