import { densityOf, outside, spike } from "@ogive/core-density";
import { isPositive } from "@ogive/core-domain";
import { SQRT_2PI } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-wald-support/valid";
import { deviate } from "./deviate.js";

function density(x: number, mu: number, lambda: number, inLogs: boolean): number {
  if (!isValid(mu, lambda)) return NaN;
  if (lambda === 0) return spike(x, mu, inLogs);
  if (!isPositive(x)) return outside(x, inLogs);
  const z = deviate(x, mu, mu, lambda);
  return densityOf(-0.5 * z * z, Math.sqrt(lambda) / SQRT_2PI / Math.sqrt(x), x, inLogs);
}

/**
 * The density of a Wald (inverse Gaussian) variable at `x`: √(λ / (2π x³)) e^(−λ (x − μ)² /
 * (2μ²x)).
 *
 * @param x - value
 * @param mu - mean, above 0
 * @param lambda - shape, at least 0, where 0 is a point mass at the mean
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(2, 1.5, 4); // => ~0.2524
 * pdf.factory(1.5, 4)(2); // => ~0.2524
 */
export const pdf: Forms<[x: number, mu: number, lambda: number]> = formsOf((x, mu, lambda) =>
  density(x, mu, lambda, false),
);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(2, 1.5, 4); // => ~-1.377
 */
export const logpdf: typeof pdf = formsOf((x, mu, lambda) => density(x, mu, lambda, true));

export default pdf;
