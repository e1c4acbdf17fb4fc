import { exp, expm1, log1p } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-negative-binomial-support/valid";

/** ln(1 − odds (eᵗ − 1)), or NaN from where the mgf diverges. */
function logBase(t: number, odds: number): number {
  const growth = odds * expm1(t);
  return growth < 1 ? log1p(-growth) : NaN;
}

/**
 * The moment-generating function of a negative binomial variable: ((1 − p) eᵗ / (1 − p eᵗ))ʳ, and
 * NaN from t = −ln p on.
 *
 * This established formula belongs to the number of all trials up to the r-th failure, while `pmf`
 * counts the failures before the r-th success. `mgfOfFailures` agrees with `pmf`.
 *
 * @param t - argument
 * @param r - number of successes, above 0
 * @param p - probability of success, in (0, 1]
 * @returns the mean of e^(tX), or NaN where it diverges or a parameter is out of range
 * @example
 * mgf(0.2, 4, 0.4); // => ~4.216
 * mgf.factory(4, 0.4)(0.2); // => ~4.216
 */
export const mgf: Forms<[t: number, r: number, p: number]> = formsOf((t, r, p) =>
  isValid(r, p) ? exp(r * (t - logBase(t, p / (1 - p)))) : NaN,
);

/**
 * The moment-generating function of the variable that `pmf` describes: (p / (1 − (1 − p) eᵗ))ʳ.
 *
 * @example
 * mgfOfFailures(0.2, 4, 0.4); // => ~5.025
 */
export const mgfOfFailures: typeof mgf = formsOf((t, r, p) => {
  if (!isValid(r, p) || Number.isNaN(t)) return NaN;
  return p === 1 || t === 0 ? 1 : exp(-r * logBase(t, (1 - p) / p));
});

export default mgf;
