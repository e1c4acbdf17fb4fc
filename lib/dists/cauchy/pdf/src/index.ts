import { densityOf } from "@ogive/core-density";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-cauchy-support/valid";

function density(x: number, x0: number, gamma: number, inLogs: boolean): number {
  if (!isValid(x0, gamma)) return NaN;
  const distance = Math.abs(x - x0);
  const longer = Math.max(distance, gamma);
  const ratio = Math.min(distance, gamma) / longer;
  // In units of the longer side, so that no square overflows.
  return densityOf(0, gamma / longer / (Math.PI * (1 + ratio * ratio)), longer, inLogs);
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
export const pdf: Forms<[x: number, x0: number, gamma: number]> = formsOf((x, x0, gamma) =>
  density(x, x0, gamma, false),
);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(2, 1, 2); // => ~-2.061
 */
export const logpdf: typeof pdf = formsOf((x, x0, gamma) => density(x, x0, gamma, true));

export default pdf;
