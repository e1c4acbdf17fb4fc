import { oddsDensity } from "@ogive/core-beta-odds/density";
import { oddsParameters } from "@ogive/core-beta-odds/variance-ratio";
import { atEdge, densityOf, outside } from "@ogive/core-density";
import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { betaLawsAt } from "@ogive/core-noncentral/beta-laws";
import { mixedDensity } from "@ogive/core-noncentral/density";
import { isValid } from "@ogive/dists-noncentral-f-support/valid";

function prepare(d1: number, d2: number, lambda: number): Prepared<boolean> {
  if (!isValid(d1, d2, lambda)) return invalid;
  const [a, b, scale] = oddsParameters(d1, d2);
  const mean = lambda / 2;
  if (mean === 0) return oddsDensity(a, b, scale);
  return (x, inLogs) => {
    if (x === 0) return a === 1 ? densityOf(-mean, 1, 1, inLogs) : atEdge(a - 1, 1, inLogs);
    if (!(x > 0 && x + scale < Infinity)) return outside(x, inLogs);
    return densityOf(mixedDensity(betaLawsAt(x, scale, b), a, mean).log, 1, x, inLogs);
  };
}

/**
 * The density of a noncentral F variable at `x`. The variable is d2 / d1 times the odds of a
 * noncentral beta variable, of shapes d1 / 2 and d2 / 2.
 *
 * @param x - value
 * @param d1 - numerator degrees of freedom, above 0
 * @param d2 - denominator degrees of freedom, above 0
 * @param lambda - noncentrality, at least 0
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(2, 5, 12, 3); // => ~0.257
 * pdf.factory(5, 12, 3)(2); // => ~0.257
 */
export const pdf: Forms<[x: number, d1: number, d2: number, lambda: number]> = formsFrom(
  prepare,
  false,
);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(2, 5, 12, 3); // => ~-1.359
 */
export const logpdf: typeof pdf = formsFrom(prepare, true);

export default pdf;
