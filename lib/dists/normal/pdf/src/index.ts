import { spike } from "@ogive/core-density";
import { exp, gaussian, LN_SQRT_2PI, log } from "@ogive/core-elementary";
import { factoryOf } from "@ogive/core-factory";
import { simd } from "@ogive/core-simd";
import { isValid } from "@ogive/dists-normal-support";
import { wasm } from "./kernel.generated.js";

/** 1 / √(2π) */
const HEIGHT = 0.3989422804014327;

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
export function pdf(x: number, mu: number, sigma: number): number {
  if (!isValid(mu, sigma)) return NaN;
  const z = (x - mu) / sigma;
  // Further out the exponential underflows, though a small sigma may bring the density back.
  return Math.abs(z) < 37 ? (HEIGHT * gaussian(z, 0.5)) / sigma : exp(logpdf(x, mu, sigma));
}
pdf.factory = factoryOf(pdf, simd(wasm, isValid));

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(4, 2, 3); // => ~-2.24
 */
export function logpdf(x: number, mu: number, sigma: number): number {
  if (!isValid(mu, sigma)) return NaN;
  if (sigma === 0) return spike(x, mu, true);
  const z = (x - mu) / sigma;
  return -0.5 * z * z - LN_SQRT_2PI - log(sigma);
}
logpdf.factory = factoryOf(logpdf);

export default pdf;
