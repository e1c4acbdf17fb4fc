import { outside } from "@ogive/core-density";
import { log } from "@ogive/core-elementary";
import { factoryOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-uniform-support";

function density(x: number, a: number, b: number, inLogs: boolean): number {
  if (!isValid(a, b)) return NaN;
  if (!(x >= a && x <= b)) return outside(x, inLogs);
  return inLogs ? 0 - log(b - a) : 1 / (b - a);
}

/**
 * The density of a uniform variable at `x`: 1 / (b − a).
 *
 * @param x - value
 * @param a - minimum
 * @param b - maximum, above `a`
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(3, 2, 6); // => ~0.25
 * pdf.factory(2, 6)(3); // => ~0.25
 */
export function pdf(x: number, a: number, b: number): number {
  return density(x, a, b, false);
}
pdf.factory = factoryOf(pdf);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(3, 2, 6); // => ~-1.386
 */
export function logpdf(x: number, a: number, b: number): number {
  return density(x, a, b, true);
}
logpdf.factory = factoryOf(logpdf);

export default pdf;
