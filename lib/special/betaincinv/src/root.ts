import { exp, log, log1p, logProduct } from "@ogive/core-elementary";
import {
  invertTail,
  type PositiveLaw,
  type Root,
  rootFromLog,
  roughDeviate,
} from "@ogive/core-roots";
import { betaTails, logLeading } from "@ogive/special-betainc/tails";
import { binomialDeviance, binomialPeak } from "@ogive/special-betainc/term";

/** The power law at each end bounds the odds: they lie between `least` and `most`. */
function guess(a: number, b: number, z: number, least: number, most: number): number {
  const fromBelow = (least * (a + b)) / (a + 1);
  const fromAbove = (a + b) / (b + 1) / most;
  if (fromBelow < 0.2) return least / (1 - fromBelow);
  if (fromAbove < 0.2) return most * (1 - fromAbove);
  if (a < 1 || b < 1) return a < b ? least : most;
  // The log-odds are nearly normal (Abramowitz and Stegun 26.5.22).
  const [r, s] = [1 / (2 * a - 1), 1 / (2 * b - 1)];
  const [spread, bend] = [(r + s) / 2, (z * z - 3) / 6];
  const w =
    z * Math.sqrt(spread * (1 + spread * bend)) + (s - r) * (bend + 5 / 6 - (2 * spread) / 3);
  return Math.min(Math.max((a / b) * exp(2 * w), least), most);
}

/**
 * The inverse of the incomplete beta function. It gives the odds x / (1 − x), from which both x
 * and 1 − x follow to full precision.
 */
export function betaRoots(a: number, b: number): (p: number, upper: boolean) => Root {
  const tails = betaTails(a, b);
  const logPeak = logProduct(a * (b / (a + b)), binomialPeak(a, b));
  const [logSum, leadingA, leadingB] = [log(a + b), logLeading(a, b), logLeading(b, a)];
  const law: PositiveLaw = {
    tail: (odds, tail) => tails(odds, 1, tail),
    logDensity: (odds) => logPeak - binomialDeviance(a, b, odds, 1, 1 + odds),
    score: (odds) => a / (1 + odds) - b * (odds / (1 + odds)),
  };
  return (p, upper) => {
    const [logP, logRest] = [log(p), log1p(-p)];
    const logLeast = ((upper ? logRest : logP) - leadingA) / a - logSum;
    const logMost = logSum - ((upper ? logP : logRest) - leadingB) / b;
    // This near to the ends of the doubles, the power laws are exact.
    if (logLeast < -690 && logLeast + logSum < -40) return rootFromLog(logLeast);
    if (logMost > 690 && logMost - logSum > 40) return rootFromLog(logMost);
    const start = guess(a, b, roughDeviate(p, upper), exp(logLeast), exp(logMost));
    return invertTail(law, p, upper, start);
  };
}

/** x, from its odds. */
export function fromOdds({ value }: Root): number {
  return value < 1 ? value / (1 + value) : 1 - 1 / (1 + value);
}
