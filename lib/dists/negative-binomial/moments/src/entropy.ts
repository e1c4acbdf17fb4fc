import { exp, log, logRatio } from "@ogive/core-elementary";
import { gammaEntropy } from "@ogive/core-gamma-moments/gamma-entropy";
import { countEntropy, entropyTerm, WIDE_COUNT } from "@ogive/core-moments";
import { integral, smoothSum } from "@ogive/core-quadrature";
import { binomialPeak, binomialTerm } from "@ogive/core-saddle-point/binomial";
import { logpmf } from "@ogive/dists-negative-binomial-pmf";
import { gammaln } from "@ogive/special-gammaln/formula";

/** From this count on, the mass is a gamma density to the last digit. */
const FAR = 2 ** 70;

/** With a smaller r, each count but 0 has a mass that is proportional to it. */
const LEAST_R = 1e-30;

/** The rounding error of a mass, from logarithms of up to about a thousand. */
const NOISE = 1e-13;

/** What the counts from FAR on add, as an integral over s = ln(p k), up to p k = `reach`. */
function farEntropy(r: number, p: number, reach: number): number {
  const [start, end] = [log(FAR * p), log(reach)];
  const term = (s: number): number => {
    const logMass = r * s - exp(s) - gammaln(r);
    return exp(logMass) * (s - log(p) - logMass);
  };
  return start < end ? integral(term, [start, Math.max(start, end - 16), end], NOISE) : 0;
}

/** Few successes are far from normal. Sum the first terms, then runs that double in length. */
function skewedEntropy(r: number, p: number): number {
  if (r < LEAST_R) return r * (skewedEntropy(LEAST_R, p) / LEAST_R - log(p) * logRatio(LEAST_R, r));
  const term = (x: number): number =>
    entropyTerm(binomialTerm(r, x, p, 1 - p, (r / (r + x)) * binomialPeak(r, x), true));
  const reach = 3 * r + 100;
  let sum = entropyTerm(r * log(p));
  let k = 1;
  for (; k < 1024; k++) sum += term(k);
  // A run below 1e-290 adds nothing, and has too few digits to converge.
  for (; k * p < reach && k < FAR; k *= 2) {
    if (term(k) + term(2 * k) > 1e-290) sum += smoothSum(term, k, 2 * k - 1, NOISE);
  }
  return sum + farEntropy(r, p, reach);
}

export function entropyOf(r: number, p: number, mode: number, stdev: number): number {
  // So wide a count is a gamma variable of the same variance and skewness, to the last digit.
  if (r >= 2 && stdev > WIDE_COUNT) {
    const shape = Math.min((4 * r * (1 - p)) / (2 - p) ** 2, 1e300);
    return gammaEntropy(shape) + 0.5 * logRatio(r * (1 - p), shape) - log(p);
  }
  return r < 200 ? skewedEntropy(r, p) : countEntropy((k) => logpmf(k, r, p), mode, stdev);
}
