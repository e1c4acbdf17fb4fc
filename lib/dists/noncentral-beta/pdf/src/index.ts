import { atEdge, densityOf, outside } from "@ogive/core-density";
import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { betaLawsAt } from "@ogive/core-noncentral/beta-laws";
import { mixedDensity } from "@ogive/core-noncentral/density";
import { logpdf as centralLog, pdf as central } from "@ogive/dists-beta-pdf";
import { isValid } from "@ogive/dists-noncentral-beta-support/valid";

function prepare(alpha: number, beta: number, lambda: number): Prepared<boolean> {
  if (!isValid(alpha, beta, lambda)) return invalid;
  const mean = lambda / 2;
  if (mean === 0) return (x, inLogs) => (inLogs ? centralLog : central)(x, alpha, beta);
  return (x, inLogs) => {
    if (x === 0)
      return alpha === 1 ? densityOf(-mean, beta, 1, inLogs) : atEdge(alpha - 1, 1, inLogs);
    if (x === 1) return atEdge(beta - 1, alpha + mean, inLogs);
    if (!(x > 0 && x < 1)) return outside(x, inLogs);
    return densityOf(
      mixedDensity(betaLawsAt(x, 1 - x, beta), alpha, mean).log,
      1,
      x * (1 - x),
      inLogs,
    );
  };
}

/**
 * The density of a noncentral beta variable at `x`: a mixture of beta laws with shapes α + j and β,
 * where j is Poisson with mean λ / 2.
 *
 * @param x - value
 * @param alpha - first shape, above 0
 * @param beta - second shape, above 0
 * @param lambda - noncentrality, at least 0
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(0.5, 2, 5, 4); // => ~1.94
 * pdf.factory(2, 5, 4)(0.5); // => ~1.94
 */
export const pdf: Forms<[x: number, alpha: number, beta: number, lambda: number]> = formsFrom(
  prepare,
  false,
);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(0.5, 2, 5, 4); // => ~0.6629
 */
export const logpdf: typeof pdf = formsFrom(prepare, true);

export default pdf;
