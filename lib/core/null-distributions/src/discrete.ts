// Exact tails of statistics that are whole numbers.
import { logSumExp } from "@ogive/core-elementary";
import { knownTails, significanceOf, type Tails, withLog } from "@ogive/core-hypothesis/inference";
import type { Sided } from "@ogive/core-hypothesis/options";
import type { Significance } from "@ogive/core-hypothesis/result";
import { firstInteger } from "@ogive/core-hypothesis/search";
import { totalOf } from "@ogive/core-hypothesis/sum";
import { CDF, LOGCDF, LOGSF, SF } from "@ogive/core-tails";

/**
 * The tails at the last of some masses, which run from one end of a distribution.
 *
 * @param upper - whether that is the upper end
 */
export function tailsFromEnd(masses: Float64Array, upper: boolean): Tails {
  const near = totalOf(masses);
  const far = 1 - (near - masses[masses.length - 1]);
  return upper ? knownTails(far, near) : knownTails(near, far);
}

/**
 * The tails of a count that is symmetric between 0 and `total`.
 *
 * @param massesTo - the probabilities of 0, 1, … and `last`
 */
export function symmetricTails(
  count: number,
  total: number,
  massesTo: (last: number) => Float64Array,
): Tails {
  const last = Math.min(count, total - count);
  return tailsFromEnd(massesTo(last), count > last);
}

/** What the `cdf` package of a discrete family exports. */
type CountFamily<P extends number[]> = Record<
  "cdf" | "sf" | "logcdf" | "logsf",
  (k: number, ...params: P) => number
>;

/** The tails of a count from a family, each of which includes the count itself. */
export function countTails<P extends number[]>(
  count: number,
  family: CountFamily<P>,
  params: NoInfer<P>,
): Tails {
  return ({ upper, log }) =>
    upper
      ? family[log ? "logsf" : "sf"](count - 1, ...params)
      : family[log ? "logcdf" : "cdf"](count, ...params);
}

/** A distribution on 0 to `most` that has one peak. */
export interface CountLaw {
  logpmf(k: number): number;
  tailsAt(k: number): Tails;
  mode: number;
  most: number;
}

/** The share of a mass's logarithm that rounding may take. */
const ROUNDING = 1e-14;

/** The significance of a count. Two-sided, it is the chance of a count that is no more likely. */
export function exactSignificance(count: number, law: CountLaw, settings: Sided): Significance {
  const { logpmf, tailsAt, mode, most } = law;
  if (settings.alternative !== "two-sided") return significanceOf(tailsAt(count), settings);
  // Masses within 1e-7 tie, as in R. But near the mode, neighbours differ by as little as 1 / most.
  const level = logpmf(count) * (1 - ROUNDING) + Math.min(1e-7, 1e-3 / most);
  const low = count <= mode ? count : firstInteger((k) => logpmf(k) > level, 0, mode) - 1;
  const high = count >= mode ? count : firstInteger((k) => logpmf(k) <= level, mode, most);
  if (high - low <= 1) return withLog(1);
  const [below, above] = [tailsAt(low), tailsAt(high)];
  return {
    pValue: Math.min(below(CDF) + above(SF), 1),
    logPValue: Math.min(logSumExp(below(LOGCDF), above(LOGSF)), 0),
  };
}
