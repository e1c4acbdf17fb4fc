import { exp, LN_SQRT_2PI, log, log1p } from "@ogive/core-elementary";

/** The entropy of a normal variable with this deviation. */
export function normalEntropy(stdev: number): number {
  return LN_SQRT_2PI + 0.5 + log(stdev);
}

/** −p ln p, from ln p. */
export function entropyTerm(logP: number): number {
  return logP === -Infinity ? 0 : -logP * exp(logP);
}

/** With a greater deviation a count is as good as continuous, and its masses have too few digits. */
export const WIDE_COUNT: number = 1e6;

/** The sum ends long before this many points on one side. */
const MAX_POINTS = 1000;

/**
 * The entropy of a count that is roughly normal. Four points to a deviation already give the sum
 * over all the integers, to the last digit.
 */
export function countEntropy(logpmf: (k: number) => number, mode: number, stdev: number): number {
  if (stdev > WIDE_COUNT) return normalEntropy(stdev);
  const stride = Math.max(1, Math.floor(stdev / 4));
  let [sum, others] = [0, 0];
  for (const step of [stride, -stride]) {
    for (let i = 1, term = Infinity; term > 1e-18 * sum; i++) {
      if (i > MAX_POINTS) return NaN;
      const logP = logpmf(mode + i * step);
      term = entropyTerm(logP);
      sum += term;
      others += stride * exp(logP);
    }
  }
  // The mass of a nearly certain mode is more exact as 1 less the others.
  if (others < 0.5) return sum + entropyTerm(log1p(-others));
  // Dividing by the total mass, which should be 1, takes out most of the masses' rounding errors.
  const logTop = logpmf(mode);
  const total = others + stride * exp(logTop);
  return (stride * (sum + entropyTerm(logTop))) / total + log(total);
}
