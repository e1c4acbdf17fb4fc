import { densityOf } from "@ogive/core-density";
import { factoryOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-cauchy-support";

function density(x: number, x0: number, gamma: number, inLogs: boolean): number {
  if (!isValid(x0, gamma)) return NaN;
  const distance = Math.abs(x - x0);
  const longer = Math.max(distance, gamma);
  const slant = Math.min(distance, gamma) / longer;
  // In units of the longer side, so that no square overflows.
  return densityOf(0, gamma / longer / (Math.PI * (1 + slant * slant)), longer, inLogs);
}

/**
 * The density of a Cauchy variable at `x`: γ / (π (γ² + (x − x₀)²)).
 *
 * @param x - value
 * @param x0 - location
 * @param gamma - scale, above 0
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(2, 1, 2); // => ~0.1273
 * pdf.factory(1, 2)(2); // => ~0.1273
 */
export function pdf(x: number, x0: number, gamma: number): number {
  return density(x, x0, gamma, false);
}
pdf.factory = factoryOf(pdf);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(2, 1, 2); // => ~-2.061
 */
export function logpdf(x: number, x0: number, gamma: number): number {
  return density(x, x0, gamma, true);
}
logpdf.factory = factoryOf(logpdf);

export default pdf;
