import { atEdge, densityOf, outside } from "@ogive/core-density";
import { logRatio, times } from "@ogive/core-elementary";
import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { binomialPeak } from "@ogive/core-saddle-point/binomial";
import { powerAt } from "@ogive/dists-pert-support/shapes";
import { isValid } from "@ogive/dists-pert-support/valid";

function prepare(a: number, b: number, mode: number): Prepared<boolean> {
  if (!isValid(a, b, mode)) return invalid;
  const low = powerAt(a, a, b, mode);
  const high = powerAt(b, a, b, mode);
  const height = 5 * binomialPeak(low, high);
  return (x, inLogs) => {
    if (x === a || x === b) return atEdge(Math.abs(mode - x), 5 / (b - a), inLogs);
    if (!(x > a && x < b)) return outside(x, inLogs);
    const exponent = times(low, logRatio(x - a, mode - a)) + times(high, logRatio(b - x, b - mode));
    return densityOf(exponent, height, b - a, inLogs);
  };
}

/**
 * The density of a PERT variable at `x`: that of a beta variable on [a, b], with shapes 1 + 4 (mode
 * − a) / (b − a) and 1 + 4 (b − mode) / (b − a).
 *
 * @param x - value
 * @param a - minimum
 * @param b - maximum, above `a`
 * @param mode - most likely value, from `a` to `b`
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(4, 0, 10, 3); // => ~0.1848
 * pdf.factory(0, 10, 3)(4); // => ~0.1848
 */
export const pdf: Forms<[x: number, a: number, b: number, mode: number]> = formsFrom(
  prepare,
  false,
);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(4, 0, 10, 3); // => ~-1.688
 */
export const logpdf: typeof pdf = formsFrom(prepare, true);

export default pdf;
