import { exp } from "@ogive/core-elementary";
import { factoryOf } from "@ogive/core-factory";
import { simd } from "@ogive/core-simd";
import { isValid } from "@ogive/dists-lognormal-support";
import { invnorm } from "@ogive/special-invnorm/formula";
import { wasm } from "./kernel.generated.js";

/**
 * The value that a lognormal variable stays below with probability `p`: e^(μ + σ invnorm(p)).
 *
 * @param p - probability, in [0, 1]
 * @param mu - mean of the logarithm
 * @param sigma - standard deviation of the logarithm, above 0
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 1, 0.5); // => ~4.14
 * quantile.factory(1, 0.5)(0.8); // => ~4.14
 */
export function quantile(p: number, mu: number, sigma: number): number {
  return isValid(mu, sigma) ? exp(mu + sigma * invnorm(p)) : NaN;
}
quantile.factory = factoryOf(quantile, simd(wasm, isValid, 1));

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 1, 0.5); // => ~8.699
 */
export function isf(p: number, mu: number, sigma: number): number {
  return isValid(mu, sigma) ? exp(mu - sigma * invnorm(p)) : NaN;
}
isf.factory = factoryOf(isf, simd(wasm, isValid, -1));

export default quantile;
