import { exp, log1pexp, logRatio } from "@ogive/core-elementary";
import { normalEntropy } from "@ogive/core-moments";
import { betaPoint } from "./beta-point.js";
import { mixedDensity, type Point } from "./density.js";
import { entropyByLog, NARROW } from "./entropy.js";

/** Log-odds this large are still a ratio of doubles, and far into the power laws at both ends. */
const REACH = 1400;

/**
 * The entropy of a noncentral beta variable if `isBounded`, and otherwise that of its odds.
 */
export function oddsEntropy(a: number, b: number, mean: number, isBounded: boolean): number {
  // The bell of the log-odds is near that of the central law with the mean shape.
  const [top, bottom] = [a + mean + 1, b + 1];
  const centre = logRatio(top, bottom);
  const logSlope = (s: number): number =>
    isBounded ? -log1pexp(centre + s) - log1pexp(-centre - s) : centre + s;
  const variance = (1 + mean / top) / top + 1 / bottom;
  if (variance < NARROW) return normalEntropy(Math.sqrt(variance)) + logSlope(0);
  const root = Math.sqrt(top) / Math.sqrt(bottom);
  const pointAt = (s: number): Point => {
    const half = Math.abs(s) < 700 ? root * exp(s / 2) : exp((centre + s) / 2);
    return betaPoint(half, 1 / half, b);
  };
  return entropyByLog({
    logDensity: (s) => mixedDensity(pointAt(s), a, mean).log,
    logSlope,
    width: Math.sqrt(variance),
    ends: [
      { s: -REACH - centre, rate: a, growth: -1 },
      { s: REACH - centre, rate: b, growth: isBounded ? -1 : 1 },
    ],
  });
}
