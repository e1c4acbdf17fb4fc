import { densityOf, outside } from "@ogive/core-density";
import { log1p, log1pmx } from "@ogive/core-elementary";
import { factoryOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-bradford-support";

function density(x: number, c: number, inLogs: boolean): number {
  if (!isValid(c)) return NaN;
  if (!(x >= 0 && x <= 1)) return outside(x, inLogs);
  // A small c makes the density nearly 1. Then ln(1 + c) / c − 1 is needed to full precision.
  if (inLogs && c < 1) return -log1p(c * x) - log1p(log1pmx(c) / c);
  return densityOf(0, c / log1p(c), 1 + c * x, inLogs);
}

/**
 * The density of a Bradford variable at `x`: c / ((1 + cx) ln(1 + c)).
 *
 * @param x - value
 * @param c - shape, above 0
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(0.25, 3); // => ~1.237
 * pdf.factory(3)(0.25); // => ~1.237
 */
export function pdf(x: number, c: number): number {
  return density(x, c, false);
}
pdf.factory = factoryOf(pdf);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(0.25, 3); // => ~0.2124
 */
export function logpdf(x: number, c: number): number {
  return density(x, c, true);
}
logpdf.factory = factoryOf(logpdf);

export default pdf;
