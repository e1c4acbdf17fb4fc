import { spike } from "@ogive/core-density";
import { rare } from "@ogive/core-domain";
import { exp, gaussian, LN_SQRT_2PI, log } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-normal-support/valid";

/** 1 / √(2π) */
const HEIGHT = 0.3989422804014327;

function logDensity(x: number, mu: number, sigma: number): number {
  if (sigma === 0) return rare(spike(x, mu, true));
  const z = (x - mu) / sigma;
  return -0.5 * z * z - LN_SQRT_2PI - log(sigma);
}

/**
 * The density of a normal variable at `x`: e^(−z²/2) / (σ √(2π)), where z = (x − μ) / σ.
 *
 * @param x - value
 * @param mu - mean
 * @param sigma - standard deviation, at least 0
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(4, 2, 3); // => ~0.1065
 * pdf.factory(2, 3)(4); // => ~0.1065
 */
export const pdf: Forms<[x: number, mu: number, sigma: number]> = formsOf((x, mu, sigma) => {
  if (!isValid(mu, sigma)) return NaN;
  const z = (x - mu) / sigma;
  // Further out the exponential underflows, though a small sigma may bring the density back.
  return Math.abs(z) < 37
    ? (HEIGHT * gaussian(z, 0.5)) / sigma
    : rare(exp(logDensity(x, mu, sigma)));
});

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(4, 2, 3); // => ~-2.24
 */
export const logpdf: typeof pdf = formsOf((x, mu, sigma) =>
  isValid(mu, sigma) ? logDensity(x, mu, sigma) : NaN,
);

export default pdf;
