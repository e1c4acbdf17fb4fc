// From the tails of a statistic to a p-value and an interval.
import { TINY } from "@ogive/core-elementary";
import { LOGSF, opposite, SF, type Tail } from "@ogive/core-tails";
import type { Sided } from "./options.js";
import type { Interval, Significance } from "./result.js";

/** The chance of a statistic at most, or at least, as large as the one that was seen. */
export type Tails = (tail: Tail) => number;

/** The tails of a statistic whose chances do not underflow. */
export function knownTails(lower: number, upper: number): Tails {
  return (tail) => {
    const chance = tail.upper ? upper : lower;
    return tail.log ? Math.log(chance) : chance;
  };
}

/** The significance of a statistic that speaks against the null hypothesis only by being large. */
export function upperTailOf(tails: Tails): Significance {
  const pValue = Math.min(tails(SF), 1);
  // Only near 0 and 1 does the logarithm need a calculation of its own.
  const isOrdinary = pValue > TINY && pValue < 0.99;
  return isOrdinary ? withLog(pValue) : { pValue, logPValue: Math.min(tails(LOGSF), 0) };
}

/** The tail on the side of the alternative, or twice the smaller one. */
export function significanceOf(tails: Tails, { alternative }: Sided): Significance {
  return upperTailOf((tail) => {
    if (alternative === "greater") return tails(tail);
    if (alternative === "less") return tails(opposite(tail));
    const smaller = Math.min(tails(tail), tails(opposite(tail)));
    return tail.log ? Math.LN2 + smaller : 2 * smaller;
  });
}

/** A p-value that does not underflow, with its logarithm. */
export function withLog(pValue: number): Significance {
  return { pValue, logPValue: Math.log(pValue) };
}

/** A p-value from its logarithm. */
export function fromLogPValue(logPValue: number): Significance {
  return { pValue: Math.exp(logPValue), logPValue };
}

/**
 * A confidence interval. A one-sided one runs to an end of the `range`.
 *
 * @param bound - the lower or upper bound that fails with probability `p`
 */
export function intervalOf(
  bound: (p: number, upper: boolean) => number,
  { alpha, alternative }: Sided,
  range: Interval = [-Infinity, Infinity],
): Interval {
  const p = alternative === "two-sided" ? alpha / 2 : alpha;
  return [
    alternative === "less" || p === 0 ? range[0] : bound(p, false),
    alternative === "greater" || p === 0 ? range[1] : bound(p, true),
  ];
}

/** A distribution that is symmetric about 0. */
export interface SymmetricLaw {
  sf(x: number): number;
  logsf(x: number): number;
  isf(p: number): number;
}

/** @param slack - half a step of a discrete statistic, to correct for continuity */
export function tailsAt(statistic: number, { sf, logsf }: SymmetricLaw, slack = 0): Tails {
  return ({ upper, log }) => (log ? logsf : sf)((upper ? statistic : -statistic) - slack);
}

export interface Estimate {
  value: number;
  /** Its distance above the null value, which may have more digits than a subtraction leaves. */
  excess: number;
  /** Its standard error. */
  error: number;
  /** What all three have been multiplied by. */
  scale: number;
}

/** Tests an estimate whose miss, in standard errors, follows `law`. */
export function inferenceOn(
  { value, excess, error, scale }: Estimate,
  law: SymmetricLaw,
  settings: Sided,
): Significance & { statistic: number; ci: Interval } {
  const statistic = excess / error;
  const bound = (p: number, upper: boolean): number =>
    (value + (upper ? error : -error) * law.isf(p)) / scale;
  const ci = intervalOf(bound, settings);
  return { ...significanceOf(tailsAt(statistic, law), settings), statistic, ci };
}

/** The warnings of a test that would have been exact, if `isSo`, but for a `cause`. */
export function approximatedFor(cause: string, isSo: boolean): string[] {
  return isSo ? [`the p-value is approximate, because of ${cause}`] : [];
}
