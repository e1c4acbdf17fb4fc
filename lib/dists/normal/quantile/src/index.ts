import { locate } from "@ogive/core-domain";
import { factoryOf } from "@ogive/core-factory";
import { simd } from "@ogive/core-simd";
import { isValid } from "@ogive/dists-normal-support";
import { invnorm } from "@ogive/special-invnorm/formula";
import { wasm } from "./kernel.generated.js";

/**
 * The value that a normal variable stays below with probability `p`: μ + σ invnorm(p).
 *
 * @param p - probability, in [0, 1]
 * @param mu - mean
 * @param sigma - standard deviation, at least 0
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 2, 3); // => ~4.525
 * quantile.factory(2, 3)(0.8); // => ~4.525
 */
export function quantile(p: number, mu: number, sigma: number): number {
  return isValid(mu, sigma) ? locate(invnorm(p), mu, sigma) : NaN;
}
quantile.factory = factoryOf(quantile, simd(wasm, isValid, 1));

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 2, 3); // => ~8.979
 */
export function isf(p: number, mu: number, sigma: number): number {
  return isValid(mu, sigma) ? locate(-invnorm(p), mu, sigma) : NaN;
}
isf.factory = factoryOf(isf, simd(wasm, isValid, -1));

export default quantile;
