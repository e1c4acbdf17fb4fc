import { exp, LN_SQRT_2PI, log, log1p } from "@ogive/core-elementary";

/** The entropy of a normal variable with this deviation. */
export function normalEntropy(stdev: number): number {
  return LN_SQRT_2PI + 0.5 + log(stdev);
}

/** −p ln p, from ln p. */
export function surprise(logP: number): number {
  return logP === -Infinity ? 0 : -logP * exp(logP);
}

/** A bell ends long before this many points on one side. */
const MAX_POINTS = 1000;

/**
 * The entropy of a bell-shaped count. Four points to a deviation already give the sum over all the
 * integers, to the last digit.
 */
export function countEntropy(logpmf: (k: number) => number, mode: number, stdev: number): number {
  // This wide, it is normal to the last digit. The points may no longer be distinct doubles.
  if (stdev > 1e7) return normalEntropy(stdev);
  const stride = Math.max(1, Math.floor(stdev / 4));
  let [sum, others] = [0, 0];
  for (const step of [stride, -stride]) {
    for (let i = 1, term = Infinity; term > 1e-18 * sum; i++) {
      if (i > MAX_POINTS) return NaN;
      const logP = logpmf(mode + i * step);
      term = surprise(logP);
      sum += term;
      others += stride * exp(logP);
    }
  }
  // A mode that is nearly certain has its digits in the chance of the other counts.
  return stride * (sum + surprise(others < 0.5 ? log1p(-others) : logpmf(mode)));
}
