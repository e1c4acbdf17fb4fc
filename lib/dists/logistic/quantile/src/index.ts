import { locate } from "@ogive/core-domain";
import { factoryOf } from "@ogive/core-factory";
import { simd } from "@ogive/core-simd";
import { isValid } from "@ogive/dists-logistic-support";
import { logit } from "@ogive/special-logit/formula";
import { wasm } from "./kernel.generated.js";

/**
 * The value that a logistic variable stays below with probability `p`: μ + s logit(p).
 *
 * @param p - probability, in [0, 1]
 * @param mu - mean
 * @param s - scale, at least 0
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 10, 2); // => ~12.77
 * quantile.factory(10, 2)(0.8); // => ~12.77
 */
export function quantile(p: number, mu: number, s: number): number {
  return isValid(mu, s) ? locate(logit(p), mu, s) : NaN;
}
quantile.factory = factoryOf(quantile, simd(wasm, isValid, 1));

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 10, 2); // => ~19.19
 */
export function isf(p: number, mu: number, s: number): number {
  return isValid(mu, s) ? locate(-logit(p), mu, s) : NaN;
}
isf.factory = factoryOf(isf, simd(wasm, isValid, -1));

export default quantile;
