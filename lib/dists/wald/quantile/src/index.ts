import { isProbability } from "@ogive/core-domain";
import { log } from "@ogive/core-elementary";
import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { interpolating } from "@ogive/core-piecewise";
import { roughDeviate, tailInverse } from "@ogive/core-roots";
import { waldTail } from "@ogive/dists-wald-cdf/tail";
import { logpdf } from "@ogive/dists-wald-pdf";
import { deviate } from "@ogive/dists-wald-pdf/deviate";
import { isValid } from "@ogive/dists-wald-support/valid";
import { fromDeviate } from "./root.js";

function prepare(mu: number, lambda: number): Prepared<boolean> {
  if (!isValid(mu, lambda)) return invalid;
  if (lambda === 0) return (p) => (isProbability(p) ? mu : NaN);
  const solve = tailInverse(
    (x, tail) => waldTail(x, mu, lambda, tail),
    (x) => logpdf(x, mu, lambda) + log(x),
    (x) => -(1 + deviate(x, mu, mu, lambda) * deviate(x, -mu, mu, lambda)) / 2,
  );
  return (p, upper) => {
    // The upper tail is lighter than a Lévy variable's, which is at most √(2λ / (πx)).
    const most = (2 * lambda) / (Math.PI * (upper ? p : 1 - p) ** 2);
    const guess = Math.min(fromDeviate(roughDeviate(p, upper), mu, lambda), most);
    return solve(p, upper, guess).value;
  };
}

/**
 * The value that a Wald (inverse Gaussian) variable stays below with probability `p`.
 *
 * @param p - probability, in [0, 1]
 * @param mu - mean, above 0
 * @param lambda - shape, at least 0, where 0 is a point mass at the mean
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 1.5, 4); // => ~2.076
 * quantile.factory(1.5, 4)(0.8); // => ~2.076
 */
export const quantile: Forms<[p: number, mu: number, lambda: number]> = formsFrom(
  prepare,
  false,
  interpolating,
);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 1.5, 4); // => ~4.729
 */
export const isf: typeof quantile = formsFrom(prepare, true, interpolating);

export default quantile;
