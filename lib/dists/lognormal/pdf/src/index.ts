import { densityOf, outside } from "@ogive/core-density";
import { LN_SQRT_2PI, log } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-lognormal-support/valid";

function density(x: number, mu: number, sigma: number, inLogs: boolean): number {
  if (!isValid(mu, sigma)) return NaN;
  if (!(x > 0)) return outside(x, inLogs);
  const z = (log(x) - mu) / sigma;
  return densityOf(-0.5 * z * z - LN_SQRT_2PI, 1 / sigma, x, inLogs);
}

/**
 * The density of a lognormal variable at `x`: e^(−z²/2) / (xσ √(2π)), where z = (ln x − μ) / σ.
 *
 * @param x - value
 * @param mu - mean of the logarithm
 * @param sigma - standard deviation of the logarithm, above 0
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(2, 1, 0.5); // => ~0.3305
 * pdf.factory(1, 0.5)(2); // => ~0.3305
 */
export const pdf: Forms<[x: number, mu: number, sigma: number]> = formsOf((x, mu, sigma) =>
  density(x, mu, sigma, false),
);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(2, 1, 0.5); // => ~-1.107
 */
export const logpdf: typeof pdf = formsOf((x, mu, sigma) => density(x, mu, sigma, true));

export default pdf;
