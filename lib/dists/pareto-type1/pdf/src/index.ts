import { densityOf, outside } from "@ogive/core-density";
import { logRatio } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-pareto-type1-support/valid";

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
export const pdf: Forms<[x: number, alpha: number, minimum: number]> = formsOf(
  (x, alpha, minimum) => density(x, alpha, minimum, false),
);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(4, 3, 2); // => ~-2.367
 */
export const logpdf: typeof pdf = formsOf((x, alpha, minimum) => density(x, alpha, minimum, true));

export default pdf;
