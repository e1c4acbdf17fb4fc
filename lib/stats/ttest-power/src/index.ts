import { clamp } from "@ogive/core-domain";
import {
  asFinite,
  asOpenProbability,
  asPositive,
  choice,
  numberThat,
  optional,
} from "@ogive/core-hypothesis/checks";
import type { Sided } from "@ogive/core-hypothesis/options";
import {
  checkDetectable,
  powerOf,
  type PowerOptions,
  reaching,
  readPower,
  unknownOf,
  withDefaults,
} from "@ogive/core-hypothesis/power";
import { student } from "@ogive/core-null-distributions/student";
import { sf } from "@ogive/dists-noncentral-t-cdf";

export interface TtestPowerOptions extends PowerOptions {
  /** The number of values in each group, or of pairs. */
  n?: number;
  /** The true mean of x, less that of y or less its null value. */
  delta?: number;
  /** The standard deviation in each group, or of the differences within pairs. The default is 1. */
  sd?: number;
  /** The chance that the test rejects. */
  power?: number;
  /** The default is `"two-sample"`. */
  type?: "two-sample" | "one-sample" | "paired";
}

/** The options, with the one that was left out solved for. */
export type TtestPowerResult = Required<TtestPowerOptions>;

/** The largest that the noncentral t distribution takes. */
const MOST_NONCENTRALITY = 1e150;

/** Below this, a noncentrality that is cut to the largest gives the same power. */
const MOST_CRITICAL = 1e140;

/** The power where each of `groups` has n values, for an `effect` in standard deviations. */
function powerAt(n: number, effect: number, groups: number, settings: Sided): number {
  const df = groups * (n - 1);
  const shift = clamp(effect * Math.sqrt(n / groups), -MOST_NONCENTRALITY, MOST_NONCENTRALITY);
  const beyond = (critical: number, sign: number): number =>
    critical < MOST_CRITICAL ? sf(critical, df, sign * shift) : NaN;
  return powerOf(student(df), beyond, settings);
}

/**
 * The power of a t-test, or the sample or the difference that gives it some power. Two samples are
 * taken to have one size and one variance.
 *
 * @param options - all but one of `n` (in each group), `delta` and `power`; `sd` (1); `type`
 * ("two-sample", "one-sample" or "paired"); `alpha` (0.05); and `alternative` ("two-sided"; "less"
 * or "greater" if `delta` may be below or above 0)
 * @returns all of those. `n` is not rounded, and `delta` is found above 0 unless the alternative is
 * "less".
 * @example
 * ttestPower({ delta: 1, power: 0.9 }).n; // => ~22.02
 * ttestPower({ n: 20, delta: 1, alternative: "greater" }).power; // => ~0.9279
 * ttestPower.factory({ sd: 2, power: 0.8 })({ n: 64 }).delta; // => ~0.998
 */
export function ttestPower(options: TtestPowerOptions): TtestPowerResult {
  const { sd, type, alpha, alternative, ...given } = readPower(options, {
    n: optional(numberThat((n) => n > 1 && n < Infinity, "finite and above 1")),
    delta: optional(asFinite),
    sd: optional(asPositive, 1),
    power: optional(asOpenProbability),
    type: choice("two-sample", "one-sample", "paired"),
  });
  const [settings, unknown] = [{ alpha, alternative }, unknownOf(given)];
  const { n = NaN, delta = NaN, power = NaN } = given;
  const [groups, sign] = [type === "two-sample" ? 2 : 1, alternative === "less" ? -1 : 1];
  const solvers = {
    power() {
      const found = powerAt(n, delta / sd, groups, settings);
      if (!Number.isNaN(found)) return found;
      throw new RangeError(`n is too small for an alpha of ${alpha}`);
    },
    n() {
      checkDetectable("delta", delta, settings);
      const powerWith = (more: number): number => powerAt(1 + more, delta / sd, groups, settings);
      return 1 + reaching("n", powerWith, power, settings);
    },
    delta() {
      const powerWith = (size: number): number => powerAt(n, sign * size, groups, settings);
      return sign * sd * reaching("delta", powerWith, power, settings);
    },
  };
  return { n, delta, sd, power, type, ...settings, [unknown]: solvers[unknown]() };
}

/** Fixes some of the options. */
function factory(fixed?: TtestPowerOptions): (options?: TtestPowerOptions) => TtestPowerResult {
  return withDefaults(ttestPower, fixed);
}
ttestPower.factory = factory;

export default ttestPower;
