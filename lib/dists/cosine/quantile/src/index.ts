import { isProbability } from "@ogive/core-domain";
import { factoryOf } from "@ogive/core-factory";
import { piecewise } from "@ogive/core-piecewise";
import { massNearEnd } from "@ogive/dists-cosine-cdf/mass";
import { isValid } from "@ogive/dists-cosine-support";

/** The quantile on [−1, 1]. */
function standard(p: number): number {
  if (p >= 0.5) return p === 0.5 ? 0 : -standard(1 - p);
  // The inverted Taylor series is within 2%, and each of Newton's steps squares that.
  const angle = Math.cbrt(12 * Math.PI * p);
  let margin = (angle / Math.PI) * (1 + angle ** 2 / 60 + angle ** 4 / 1400);
  for (let i = 0; i < 3 && margin > 1e-8; i++) {
    margin -= (massNearEnd(margin) - p) / Math.sin((Math.PI / 2) * margin) ** 2;
  }
  return margin - 1;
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
export function quantile(p: number, mu: number, s: number): number {
  return isValid(mu, s) && isProbability(p) ? mu + s * standard(p) : NaN;
}
quantile.factory = factoryOf(quantile, piecewise);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 1, 2); // => ~2.536
 */
export function isf(p: number, mu: number, s: number): number {
  return isValid(mu, s) && isProbability(p) ? mu - s * standard(p) : NaN;
}
isf.factory = factoryOf(isf, piecewise);

export default quantile;
