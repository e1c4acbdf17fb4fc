import { atEdge, densityOf, outside } from "@ogive/core-density";
import { isPositive } from "@ogive/core-domain";
import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { mixedDensity } from "@ogive/core-noncentral/density";
import { gammaDensity } from "@ogive/dists-gamma-pdf/formula";
import { isValid } from "@ogive/dists-noncentral-chisquare-support/valid";
import { gammaLawsAt } from "./gamma-laws.js";

function prepare(k: number, lambda: number): Prepared<boolean> {
  if (!isValid(k, lambda)) return invalid;
  if (lambda / 2 === 0) return gammaDensity(k / 2, 0.5);
  return (x, inLogs) => {
    if (x === 0) return k === 2 ? densityOf(-lambda / 2, 1, 2, inLogs) : atEdge(k - 2, 1, inLogs);
    if (!isPositive(x)) return outside(x, inLogs);
    return densityOf(mixedDensity(gammaLawsAt(x, 0.5), k / 2, lambda / 2).log, 1, x, inLogs);
  };
}

/**
 * The density of a noncentral chi-square variable at `x`: a mixture of chi-square laws with k + 2j
 * degrees of freedom, where j is Poisson with mean λ / 2.
 *
 * @param x - value
 * @param k - degrees of freedom, at least 0, where 0 leaves a point mass at 0
 * @param lambda - noncentrality, at least 0
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(5, 4, 3); // => ~0.1028
 * pdf.factory(4, 3)(5); // => ~0.1028
 */
export const pdf: Forms<[x: number, k: number, lambda: number]> = formsFrom(prepare, false);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(5, 4, 3); // => ~-2.275
 */
export const logpdf: typeof pdf = formsFrom(prepare, true);

export default pdf;
