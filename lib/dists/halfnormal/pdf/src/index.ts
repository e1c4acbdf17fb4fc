import { densityOf, outside } from "@ogive/core-density";
import { SQRT_2PI } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-halfnormal-support/valid";

function density(x: number, sigma: number, inLogs: boolean): number {
  if (!isValid(sigma)) return NaN;
  const z = x / sigma;
  return x >= 0 ? densityOf(-0.5 * z * z, 2 / SQRT_2PI, sigma, inLogs) : outside(x, inLogs);
}

/**
 * The density of a half-normal variable at `x`: √(2 / π) e^(−z²/2) / σ, where z = x / σ.
 *
 * @param x - value
 * @param sigma - scale, above 0
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(1, 2); // => ~0.3521
 * pdf.factory(2)(1); // => ~0.3521
 */
export const pdf: Forms<[x: number, sigma: number]> = formsOf((x, sigma) =>
  density(x, sigma, false),
);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(1, 2); // => ~-1.044
 */
export const logpdf: typeof pdf = formsOf((x, sigma) => density(x, sigma, true));

export default pdf;
