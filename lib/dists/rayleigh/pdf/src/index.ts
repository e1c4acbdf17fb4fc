import { densityOf, outside, spike } from "@ogive/core-density";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-rayleigh-support/valid";

function density(x: number, sigma: number, inLogs: boolean): number {
  if (!isValid(sigma)) return NaN;
  if (sigma === 0) return spike(x, 0, inLogs);
  const z = x / sigma;
  return x > 0 ? densityOf(-0.5 * z * z, z, sigma, inLogs) : outside(x, inLogs);
}

/**
 * The density of a Rayleigh variable at `x`: z e^(−z²/2) / σ, where z = x / σ.
 *
 * @param x - value
 * @param sigma - scale, at least 0
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(1, 2); // => ~0.2206
 * pdf.factory(2)(1); // => ~0.2206
 */
export const pdf: Forms<[x: number, sigma: number]> = formsOf((x, sigma) =>
  density(x, sigma, false),
);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(1, 2); // => ~-1.511
 */
export const logpdf: typeof pdf = formsOf((x, sigma) => density(x, sigma, true));

export default pdf;
