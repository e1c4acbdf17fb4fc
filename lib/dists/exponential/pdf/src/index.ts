import { densityOf, outside } from "@ogive/core-density";
import { factoryOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-exponential-support";

function density(x: number, rate: number, inLogs: boolean): number {
  if (!isValid(rate)) return NaN;
  return x >= 0 ? densityOf(-rate * x, rate, 1, inLogs) : outside(x, inLogs);
}

/**
 * The density of an exponential variable at `x`: λ e^(−λx), for rate λ.
 *
 * @param x - value
 * @param rate - rate, above 0
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(1, 2); // => ~0.2707
 * pdf.factory(2)(1); // => ~0.2707
 */
export function pdf(x: number, rate: number): number {
  return density(x, rate, false);
}
pdf.factory = factoryOf(pdf);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(1, 2); // => ~-1.307
 */
export function logpdf(x: number, rate: number): number {
  return density(x, rate, true);
}
logpdf.factory = factoryOf(logpdf);

export default pdf;
