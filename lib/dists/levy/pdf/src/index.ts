import { densityOf, outside } from "@ogive/core-density";
import { isPositive } from "@ogive/core-domain";
import { SQRT_2PI } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-levy-support/valid";

function density(x: number, mu: number, c: number, inLogs: boolean): number {
  if (!isValid(mu, c)) return NaN;
  const d = x - mu;
  if (!isPositive(d)) return outside(x, inLogs);
  return densityOf((-0.5 * c) / d, Math.sqrt(c) / SQRT_2PI / Math.sqrt(d), d, inLogs);
}

/**
 * The density of a Lévy variable at `x`: √(c / (2π d³)) e^(−c / (2d)), where d = x − μ.
 *
 * @param x - value
 * @param mu - location
 * @param c - scale, above 0
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(12, 10, 2); // => ~0.121
 * pdf.factory(10, 2)(12); // => ~0.121
 */
export const pdf: Forms<[x: number, mu: number, c: number]> = formsOf((x, mu, c) =>
  density(x, mu, c, false),
);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(12, 10, 2); // => ~-2.112
 */
export const logpdf: typeof pdf = formsOf((x, mu, c) => density(x, mu, c, true));

export default pdf;
