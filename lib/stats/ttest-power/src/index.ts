import { clamp } from "@ogive/core-domain";
import {
  asFinite,
  asOpenProbability,
  asPositive,
  choice,
  numberThat,
  optional,
} from "@ogive/core-domain/checks";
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
import { sumBy, totalOf } from "@ogive/core-hypothesis/sum";
import { student } from "@ogive/core-null-distributions/student";
import { sf } from "@ogive/dists-noncentral-t-cdf";

export interface TtestPowerOptions extends PowerOptions {
  /** The number of values in the first group, or of pairs. */
  n?: number;
  /** The size of the second group over `n`. The default is 1. */
  ratio?: number;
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

/** The power for an `effect` in standard deviations, where the groups have these multiples of n values. */
function powerAt(n: number, effect: number, multiples: number[], settings: Sided): number {
  const df = n * totalOf(multiples) - multiples.length;
  const precision = Math.sqrt(n / sumBy(multiples, (multiple) => 1 / multiple));
  const shift = clamp(effect * precision, -MOST_NONCENTRALITY, MOST_NONCENTRALITY);
  const beyond = (critical: number, sign: number): number =>
    critical < MOST_CRITICAL ? sf(critical, df, sign * shift) : NaN;
  return powerOf(student(df), beyond, settings);
}

/**
 * The power of a t-test, or the sample or the difference that gives it some power. Two samples are
 * taken to have one variance.
 *
 * @param options - all but one of `n`, `delta` and `power`; `sd` (1); `ratio` (1), the second
 * group's size over `n`; `type` ("two-sample", "one-sample" or "paired"); `alpha` (0.05); and `alternative` ("two-sided"; "less"
 * or "greater" if `delta` may be below or above 0)
 * @returns all of those. `n` is not rounded, and `delta` is found above 0 unless the alternative is
 * "less".
 * @example
 * ttestPower({ delta: 1, power: 0.9 }).n; // => ~22.02
 * ttestPower({ n: 20, delta: 1, alternative: "greater" }).power; // => ~0.9279
 * ttestPower.factory({ sd: 2, power: 0.8 })({ n: 64 }).delta; // => ~0.998
 */
export function ttestPower(options: TtestPowerOptions): TtestPowerResult {
  const { sd, ratio, type, alpha, alternative, ...given } = readPower(options, {
    n: optional(numberThat((n) => n > 1 && n < Infinity, "finite and above 1")),
    delta: optional(asFinite),
    sd: optional(asPositive, 1),
    ratio: optional(asPositive, 1),
    power: optional(asOpenProbability),
    type: choice("two-sample", "one-sample", "paired"),
  });
  const [settings, unknown] = [{ alpha, alternative }, unknownOf(given)];
  const { n = NaN, delta = NaN, power = NaN } = given;
  if (type !== "two-sample" && ratio !== 1)
    throw new RangeError(`ratio is for two samples, not a ${type} test`);
  const [multiples, sign] = [
    type === "two-sample" ? [1, ratio] : [1],
    alternative === "less" ? -1 : 1,
  ];
  // This n leaves no degrees of freedom.
  const least = multiples.length / totalOf(multiples);
  if (n <= least) throw new RangeError(`n must be above ${least} at a ratio of ${ratio}, not ${n}`);
  const solvers = {
    power() {
      const found = powerAt(n, delta / sd, multiples, settings);
      if (!Number.isNaN(found)) return found;
      throw new RangeError(`n is too small for an alpha of ${alpha}`);
    },
    n() {
      checkDetectable("delta", delta, settings);
      const powerWith = (more: number): number =>
        powerAt(least + more, delta / sd, multiples, settings);
      return least + reaching("n", powerWith, power, settings);
    },
    delta() {
      const powerWith = (size: number): number => powerAt(n, sign * size, multiples, settings);
      return sign * sd * reaching("delta", powerWith, power, settings);
    },
  };
  return { n, ratio, delta, sd, power, type, ...settings, [unknown]: solvers[unknown]() };
}

/** Fixes some of the options. */
function factory(fixed?: TtestPowerOptions): (options?: TtestPowerOptions) => TtestPowerResult {
  return withDefaults(ttestPower, fixed);
}
ttestPower.factory = factory;

export default ttestPower;
