import { exp, log1pexp, logRatio } from "@ogive/core-elementary";
import { normalEntropy } from "@ogive/core-moments";
import { betaLawsAt } from "./beta-laws.js";
import { mixedDensity } from "./density.js";
import { entropyBySubstitution, NARROW } from "./entropy.js";
import { type CentralLaws } from "./terms.js";

/** Log-odds this large are still a ratio of doubles, and far into the power laws at both ends. */
const REACH = 1400;

/**
 * The entropy of a noncentral beta variable if `isBounded`, and otherwise that of its odds.
 */
export function oddsEntropy(a: number, b: number, mean: number, isBounded: boolean): number {
  // The peak of the log-odds is near that of the central law with the mean shape.
  const [top, bottom] = [a + mean + 1, b + 1];
  const centre = logRatio(top, bottom);
  const logJacobian = (s: number): number =>
    isBounded ? -log1pexp(centre + s) - log1pexp(-centre - s) : centre + s;
  const variance = (1 + mean / top) / top + 1 / bottom;
  if (variance < NARROW) return normalEntropy(Math.sqrt(variance)) + logJacobian(0);
  const root = Math.sqrt(top) / Math.sqrt(bottom);
  const lawsAt = (s: number): CentralLaws => {
    const half = Math.abs(s) < 700 ? root * exp(s / 2) : exp((centre + s) / 2);
    return betaLawsAt(half, 1 / half, b);
  };
  return entropyBySubstitution({
    logDensity: (s) => mixedDensity(lawsAt(s), a, mean).log,
    logJacobian,
    width: Math.sqrt(variance),
    ends: [
      { s: -REACH - centre, rate: a, growth: -1 },
      { s: REACH - centre, rate: b, growth: isBounded ? -1 : 1 },
    ],
  });
}
