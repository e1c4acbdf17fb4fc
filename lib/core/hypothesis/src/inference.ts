// From the tails of a statistic to a p-value and an interval.
import type { Sided } from "./options.js";
import type { Interval } from "./result.js";

/** The chances of a statistic at most, and at least, as large as the one that was seen. */
export type Tails = [lower: number, upper: number];

/** The tail on the side of the alternative, or twice the smaller one. */
export function pValueOf([lower, upper]: Tails, { alternative }: Sided): number {
  const p = { "two-sided": 2 * Math.min(lower, upper), less: lower, greater: upper }[alternative];
  return Math.min(p, 1);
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
  isf(p: number): number;
}

export function tailsAt(statistic: number, { sf }: SymmetricLaw): Tails {
  return [sf(-statistic), sf(statistic)];
}

export interface Estimate {
  value: number;
  /** Its distance above the null value, which may have more digits than a subtraction leaves. */
  excess: number;
  /** Its standard error. */
  error: number;
}

/** Tests an estimate whose miss, in standard errors, follows `law`. */
export function inferenceOn(
  { value, excess, error }: Estimate,
  law: SymmetricLaw,
  settings: Sided,
): { pValue: number; statistic: number; ci: Interval } {
  const statistic = excess / error;
  const ci = intervalOf((p, upper) => value + (upper ? error : -error) * law.isf(p), settings);
  return { pValue: pValueOf(tailsAt(statistic, law), settings), statistic, ci };
}

/**
 * The tails of a count that is symmetric between 0 and `total`.
 *
 * @param massesTo - the probabilities of 0, 1, … and `last`
 */
export function countTails(
  count: number,
  total: number,
  massesTo: (last: number) => Float64Array,
): Tails {
  const last = Math.min(count, total - count);
  const masses = massesTo(last);
  const near = masses.reduce((sum, mass) => sum + mass);
  const far = 1 - (near - masses[last]);
  return count === last ? [near, far] : [far, near];
}
