import { exp } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { logMass } from "@ogive/dists-beta-binomial-pmf/mass";
import { logSumOver } from "@ogive/dists-beta-binomial-pmf/sum";
import {
  betaBinomialKurtosis,
  betaBinomialSkewness,
  betaBinomialVariance,
  relativeVariance,
} from "@ogive/dists-beta-binomial-support/moments";
import { isValid } from "@ogive/dists-beta-binomial-support/valid";

/** With a smaller relative variance, four cumulants give the mgf wherever it is a double. */
const NARROW = 1e-8;

function byCumulants(t: number, n: number, alpha: number, beta: number): number {
  const first = t * (n * (alpha / (alpha + beta)));
  if (Math.abs(first) > 1000) return exp(first);
  const u = t * Math.sqrt(betaBinomialVariance(n, alpha, beta));
  return exp(
    first +
      u *
        u *
        (0.5 +
          u *
            (betaBinomialSkewness(n, alpha, beta) / 6 +
              (u * betaBinomialKurtosis(n, alpha, beta)) / 24)),
  );
}

/**
 * The moment-generating function of a beta-binomial variable: the hypergeometric function ₂F₁(−n,
 * α; α + β; 1 − eᵗ).
 *
 * @param t - argument
 * @param n - number of trials, a whole number
 * @param alpha - first shape of the chance of success, above 0
 * @param beta - second shape, above 0
 * @returns the mean of e^(tX), or NaN where a parameter is out of range
 * @example
 * mgf(0.1, 12, 2, 3); // => ~1.685
 * mgf.factory(12, 2, 3)(0.1); // => ~1.685
 */
export const mgf: Forms<[t: number, n: number, alpha: number, beta: number]> = formsOf(
  (t, n, alpha, beta) => {
    if (!isValid(n, alpha, beta) || Number.isNaN(t)) return NaN;
    if (t === 0 || n === 0) return 1;
    // The mass at one end may be all that counts, or be enough to overflow.
    if (t < -1500) return exp(logMass(0, n, alpha, beta));
    if (t * n + logMass(n, 0, alpha, beta) > 710) return Infinity;
    if (t * (n * (alpha / (alpha + beta))) > 710) return Infinity;
    if (relativeVariance(n, alpha, beta) < NARROW) return byCumulants(t, n, alpha, beta);
    return exp(logSumOver((k, rest) => t * k + logMass(k, rest, alpha, beta), n, alpha, beta));
  },
);

export default mgf;
