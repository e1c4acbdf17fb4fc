import { atEdge, densityOf, outside } from "@ogive/core-density";
import { log, logProduct } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { logRest } from "@ogive/dists-kumaraswamy-cdf/rest";
import { isValid } from "@ogive/dists-kumaraswamy-support/valid";

function density(x: number, a: number, b: number, inLogs: boolean): number {
  if (!isValid(a, b)) return NaN;
  if (x === 0) return atEdge(a - 1, b, inLogs);
  if (x === 1) return atEdge(b - 1, a, inLogs);
  if (!(x > 0 && x < 1)) return outside(x, inLogs);
  return densityOf(a * log(x) + (b - 1) * logRest(x, a) + logProduct(a, b), 1, x, inLogs);
}

/**
 * The density of a Kumaraswamy variable at `x`: a b xᵃ⁻¹ (1 − xᵃ)ᵇ⁻¹.
 *
 * @param x - value
 * @param a - first shape, above 0
 * @param b - second shape, above 0
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(0.25, 2, 3); // => ~1.318
 * pdf.factory(2, 3)(0.25); // => ~1.318
 */
export const pdf: Forms<[x: number, a: number, b: number]> = formsOf((x, a, b) =>
  density(x, a, b, false),
);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(0.25, 2, 3); // => ~0.2764
 */
export const logpdf: typeof pdf = formsOf((x, a, b) => density(x, a, b, true));

export default pdf;
