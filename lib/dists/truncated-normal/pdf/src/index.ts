import { outside } from "@ogive/core-density";
import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-truncated-normal-support/valid";
import { truncationOf } from "./truncation.js";

function prepare(a: number, b: number, mu: number, sigma: number): Prepared<boolean> {
  if (!isValid(a, b, mu, sigma)) return invalid;
  const truncation = truncationOf(a, b, mu, sigma);
  return (x, inLogs) => (x >= a && x <= b ? truncation.density(x, inLogs) : outside(x, inLogs));
}

/**
 * The density of a truncated normal variable at `x`: f(x) / (F(b) − F(a)) between `a` and `b`, where
 * f and F are the normal density and cdf.
 *
 * @param x - value
 * @param a - minimum, or -Infinity
 * @param b - maximum, above `a`, or Infinity
 * @param mu - mean before truncation
 * @param sigma - standard deviation before truncation, above 0
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(1, -1, 3, 0.5, 2); // => ~0.2895
 * pdf.factory(-1, 3, 0.5, 2)(1); // => ~0.2895
 */
export const pdf: Forms<[x: number, a: number, b: number, mu: number, sigma: number]> = formsFrom(
  prepare,
  false,
);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(1, -1, 3, 0.5, 2); // => ~-1.239
 */
export const logpdf: typeof pdf = formsFrom(prepare, true);

export default pdf;
