import { atEdge, densityOf, outside } from "@ogive/core-density";
import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import {
  binomialDeviance,
  binomialPeak,
  halfHarmonicMean,
} from "@ogive/core-saddle-point/binomial";
import { isValid } from "@ogive/dists-beta-support/valid";

/** The density over the binomial term, leaving out any 1 / x and 1 / (1 − x). */
function weightOf(alpha: number, beta: number): number {
  if (alpha < 1 && beta < 1) return halfHarmonicMean(alpha, beta);
  return alpha < 1 || beta < 1 ? Math.min(alpha, beta) : alpha - 1 + (beta - 1) + 1;
}

function prepare(alpha: number, beta: number): Prepared<boolean> {
  if (!isValid(alpha, beta)) return invalid;
  // A shape of 1 or more gives up a power to the binomial term. A smaller one divides by x instead.
  const a = alpha < 1 ? alpha : alpha - 1;
  const b = beta < 1 ? beta : beta - 1;
  const top = binomialPeak(a, b) * weightOf(alpha, beta);
  return (x, inLogs) => {
    if (x === 0) return atEdge(alpha - 1, beta, inLogs);
    if (x === 1) return atEdge(beta - 1, alpha, inLogs);
    if (!(x > 0 && x < 1)) return outside(x, inLogs);
    const bottom = (alpha < 1 ? x : 1) * (beta < 1 ? 1 - x : 1);
    return densityOf(-binomialDeviance(a, b, x, 1 - x), top, bottom, inLogs);
  };
}

/**
 * The density of a beta variable at `x`: x^(α − 1) (1 − x)^(β − 1) / B(α, β).
 *
 * @param x - value
 * @param alpha - first shape, above 0
 * @param beta - second shape, above 0
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(0.25, 2, 3); // => ~1.6875
 * pdf.factory(2, 3)(0.25); // => ~1.6875
 */
export const pdf: Forms<[x: number, alpha: number, beta: number]> = formsFrom(prepare, false);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(0.25, 2, 3); // => ~0.5232
 */
export const logpdf: typeof pdf = formsFrom(prepare, true);

export default pdf;
