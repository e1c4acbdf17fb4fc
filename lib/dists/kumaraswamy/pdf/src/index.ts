import { atEdge, densityOf, outside } from "@ogive/core-density";
import { log, logProduct } from "@ogive/core-elementary";
import { factoryOf } from "@ogive/core-factory";
import { logRest } from "@ogive/dists-kumaraswamy-cdf/rest";
import { isValid } from "@ogive/dists-kumaraswamy-support";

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
export function pdf(x: number, a: number, b: number): number {
  return density(x, a, b, false);
}
pdf.factory = factoryOf(pdf);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(0.25, 2, 3); // => ~0.2764
 */
export function logpdf(x: number, a: number, b: number): number {
  return density(x, a, b, true);
}
logpdf.factory = factoryOf(logpdf);

export default pdf;
