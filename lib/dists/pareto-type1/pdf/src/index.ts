import { densityOf, outside } from "@ogive/core-density";
import { logRatio } from "@ogive/core-elementary";
import { factoryOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-pareto-type1-support";

function density(x: number, alpha: number, minimum: number, inLogs: boolean): number {
  if (!isValid(alpha, minimum)) return NaN;
  return x >= minimum
    ? densityOf(-alpha * logRatio(x, minimum), alpha, x, inLogs)
    : outside(x, inLogs);
}

/**
 * The density of a Pareto variable at `x`: α (minimum / x)^α / x.
 *
 * @param x - value
 * @param alpha - shape, above 0
 * @param minimum - least value, above 0
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(4, 3, 2); // => ~0.09375
 * pdf.factory(3, 2)(4); // => ~0.09375
 */
export function pdf(x: number, alpha: number, minimum: number): number {
  return density(x, alpha, minimum, false);
}
pdf.factory = factoryOf(pdf);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(4, 3, 2); // => ~-2.367
 */
export function logpdf(x: number, alpha: number, minimum: number): number {
  return density(x, alpha, minimum, true);
}
logpdf.factory = factoryOf(logpdf);

export default pdf;
