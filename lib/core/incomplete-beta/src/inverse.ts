import { exp, log, log1p, logProduct } from "@ogive/core-elementary";
import { type Root, rootFromLog, roughDeviate, tailInverse } from "@ogive/core-roots";
import {
  binomialDeviance,
  binomialPeak,
  halfHarmonicMean,
} from "@ogive/core-saddle-point/binomial";
import { betaTails, logLeading } from "./tails.js";

/** For shapes of 1 or more, the log-odds are nearly normal (Abramowitz and Stegun 26.5.22). */
function normalGuess(a: number, b: number, z: number): number {
  const r = 1 / (2 * a - 1);
  const s = 1 / (2 * b - 1);
  const spread = (r + s) / 2;
  const lambda = (z * z - 3) / 6;
  const w =
    z * Math.sqrt(spread * (1 + spread * lambda)) + (s - r) * (lambda + 5 / 6 - (2 * spread) / 3);
  return (a / b) * exp(2 * w);
}

/** The power law at each end bounds the odds: they lie between `least` and `most`. */
function boundedGuess(a: number, b: number, z: number, least: number, most: number): number {
  const fromBelow = (least * (a + b)) / (a + 1);
  const fromAbove = (a + b) / (b + 1) / most;
  if (fromBelow < 0.2) return least / (1 - fromBelow);
  if (fromAbove < 0.2) return most * (1 - fromAbove);
  if (a < 1 || b < 1) return a < b ? least : most;
  return Math.min(Math.max(normalGuess(a, b, z), least), most);
}

/**
 * The inverse of the incomplete beta function. It gives the odds x / (1 − x), from which both x
 * and 1 − x follow to full precision. A caller may have a good `guess` at them.
 */
export function betaInverse(
  a: number,
  b: number,
): (p: number, upper: boolean, guess?: number) => Root {
  const height = binomialPeak(a, b);
  const tails = betaTails(a, b, height);
  const logHeight = logProduct(halfHarmonicMean(a, b), height);
  const solve = tailInverse(
    (odds, tail) => tails(odds, 1, tail),
    (odds) => logHeight - binomialDeviance(a, b, odds, 1, 1 + odds),
    (odds) => a / (1 + odds) - b * (odds / (1 + odds)),
  );
  let leading: [number, number] | undefined;
  return (p, upper, guess = 0) => {
    if (guess > 0) return solve(p, upper, guess);
    const z = roughDeviate(p, upper);
    if (Math.min(a, b) > 1 + (z * z) / 8 && a + b < 1e200)
      return solve(p, upper, normalGuess(a, b, z));
    leading ??= [logLeading(a, b), logLeading(b, a)];
    const logSum = log(a + b);
    const logLeast = ((upper ? log1p(-p) : log(p)) - leading[0]) / a - logSum;
    const logMost = logSum - ((upper ? log(p) : log1p(-p)) - leading[1]) / b;
    // This near to the ends of the doubles, the power laws are exact.
    if (logLeast < -690 && logLeast + logSum < -40) return rootFromLog(logLeast);
    if (logMost > 690 && logMost - logSum > 40) return rootFromLog(logMost);
    return solve(p, upper, boundedGuess(a, b, z, exp(logLeast), exp(logMost)));
  };
}

/** x, from its odds. */
export function fromOdds({ value }: Pick<Root, "value">): number {
  return value < 1 ? value / (1 + value) : 1 - 1 / (1 + value);
}
