import { isProbability } from "@ogive/core-domain";
import { exp, log, sinpiNear } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { interpolating } from "@ogive/core-piecewise";
import { massNearEnd } from "@ogive/dists-cosine-cdf/mass";
import { isValid } from "@ogive/dists-cosine-support/valid";

/** The point with probability `p` behind it, coming from mu − s. A negative `s` gives the isf. */
function invert(p: number, mu: number, s: number): number {
  const small = Math.min(p, 1 - p);
  // The inverted Taylor series is within 2%, and each of Newton's steps squares that.
  const angle = exp(log(12 * Math.PI * small) / 3);
  const square = angle * angle;
  let margin = (angle / Math.PI) * (1 + square * (1 / 60 + square / 1400));
  for (let i = 0; margin > 1e-8 && i < 3; i++) {
    margin -= (massNearEnd(margin) - small) / sinpiNear(margin / 2) ** 2;
  }
  const toEnd = Math.sign(p - 0.5) * s;
  return margin < 0.5 ? mu + toEnd - toEnd * margin : mu + toEnd * (1 - margin);
}

/**
 * The value that a raised cosine variable stays below with probability `p`.
 *
 * @param p - probability, in [0, 1]
 * @param mu - centre
 * @param s - half-width, at least 0
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 1, 2); // => ~1.655
 * quantile.factory(1, 2)(0.8); // => ~1.655
 */
export const quantile: Forms<[p: number, mu: number, s: number]> = formsOf(
  (p, mu, s) => (isValid(mu, s) && isProbability(p) ? invert(p, mu, s) : NaN),
  interpolating,
);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 1, 2); // => ~2.536
 */
export const isf: typeof quantile = formsOf(
  (p, mu, s) => (isValid(mu, s) && isProbability(p) ? invert(p, mu, -s) : NaN),
  interpolating,
);

export default quantile;
