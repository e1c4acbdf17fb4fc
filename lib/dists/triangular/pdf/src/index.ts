import { densityOf, outside } from "@ogive/core-density";
import { factoryOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-triangular-support";

function density(x: number, a: number, b: number, c: number, inLogs: boolean): number {
  if (!isValid(a, b, c)) return NaN;
  if (!(x >= a && x <= b)) return outside(x, inLogs);
  const height = x < c ? (x - a) / (c - a) : x > c ? (b - x) / (b - c) : 1;
  return densityOf(0, 2 * height, b - a, inLogs);
}

/**
 * The density of a triangular variable at `x`. It rises straight from 0 at `a` to 2 / (b − a) at
 * `c`, and falls to 0 at `b`.
 *
 * @param x - value
 * @param a - minimum
 * @param b - maximum, above `a`
 * @param c - mode, in [a, b]
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(3, 2, 4, 2.5); // => ~0.6667
 * pdf.factory(2, 4, 2.5)(3); // => ~0.6667
 */
export function pdf(x: number, a: number, b: number, c: number): number {
  return density(x, a, b, c, false);
}
pdf.factory = factoryOf(pdf);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(3, 2, 4, 2.5); // => ~-0.4055
 */
export function logpdf(x: number, a: number, b: number, c: number): number {
  return density(x, a, b, c, true);
}
logpdf.factory = factoryOf(logpdf);

export default pdf;
