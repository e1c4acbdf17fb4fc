import { type Forms, formsOf } from "@ogive/core-factory";
import { CDF, fromSmall, LOGCDF, LOGSF, SF, step, type Tail } from "@ogive/core-tails";
import { marginOf } from "@ogive/dists-cosine-support/margin";
import { isValid } from "@ogive/dists-cosine-support/valid";
import { massNearEnd } from "./mass.js";

function tailAt(x: number, mu: number, s: number, tail: Tail): number {
  if (!isValid(mu, s)) return NaN;
  const margin = marginOf(x, mu, s);
  return s > 0 && margin > 0 ? fromSmall(0, massNearEnd(margin), x > mu, tail) : step(x, mu, tail);
}

/**
 * The probability that a raised cosine variable is at most `x`: (1 + z + sin(πz) / π) / 2, where z
 * = (x − μ) / s.
 *
 * @param x - value
 * @param mu - centre
 * @param s - half-width, at least 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(2, 1, 2); // => ~0.9092
 * cdf.factory(1, 2)(2); // => ~0.9092
 */
export const cdf: Forms<[x: number, mu: number, s: number]> = formsOf((x, mu, s) =>
  tailAt(x, mu, s, CDF),
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(2, 1, 2); // => ~0.09085
 */
export const sf: typeof cdf = formsOf((x, mu, s) => tailAt(x, mu, s, SF));

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(2, 1, 2); // => ~-0.09524
 */
export const logcdf: typeof cdf = formsOf((x, mu, s) => tailAt(x, mu, s, LOGCDF));

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(2, 1, 2); // => ~-2.399
 */
export const logsf: typeof cdf = formsOf((x, mu, s) => tailAt(x, mu, s, LOGSF));

export default cdf;
