import { exp, scaledExp, times } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { truncationOf } from "@ogive/dists-truncated-normal-pdf/truncation";
import { isValid } from "@ogive/dists-truncated-normal-support/valid";

/**
 * The moment-generating function of a truncated normal variable. Weighting by e^(tx) only moves the
 * normal curve, by σ²t.
 *
 * @param t - argument
 * @param a - minimum, or -Infinity
 * @param b - maximum, above `a`, or Infinity
 * @param mu - mean before truncation
 * @param sigma - standard deviation before truncation, above 0
 * @returns the mean of e^(tX), or NaN where it diverges or a parameter is out of range
 * @example
 * mgf(0.5, -1, 3, 0.5, 2); // => ~1.771
 * mgf.factory(-1, 3, 0.5, 2)(0.5); // => ~1.771
 */
export const mgf: Forms<[t: number, a: number, b: number, mu: number, sigma: number]> = formsOf(
  (t, a, b, mu, sigma) => {
    if (!isValid(a, b, mu, sigma)) return NaN;
    const shifted = mu + sigma * (sigma * t);
    // A shift out of range leaves all the weight at a bound.
    if (!Number.isFinite(shifted)) return exp(t > 0 ? times(b, t) : times(a, t));
    const plain = truncationOf(a, b, mu, sigma);
    const tilted = truncationOf(a, b, shifted, sigma);
    const gain = t * tilted.mode;
    return gain === Infinity
      ? gain
      : scaledExp(gain - plain.deviance(tilted.mode), tilted.total / plain.total);
  },
);

export default mgf;
