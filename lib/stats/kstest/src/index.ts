import type { DataLike } from "@ogive/core-data";
import { TINY } from "@ogive/core-elementary";
import {
  type Alternative,
  type Finding,
  resultOf,
  settingsOf,
  sortedSample,
  type TestOptions,
  type TestResult,
} from "@ogive/core-hypothesis";
import { splitOptions } from "@ogive/core-hypothesis/options";
import { readSample } from "@ogive/core-hypothesis/sample";
import type { Distribution, Family } from "@ogive/random-family";
import { logOneSided, oneSided, twoSided } from "./distribution.js";
import { type Cdf, checkRising, type Reference, referenceOf } from "./reference.js";

export type { TestOptions, TestResult };

/** A family or its name. Were it callable here, a cdf written in place would get no types. */
type Named = string | Pick<Family, "familyName">;

/** What follows `y`: the parameters of its distribution, and then perhaps the options. */
type Params<Y> = WithOptions<Y extends Named ? number[] : Y extends Cdf<infer P> ? P : []>;
/** The parameters, and then the options if there are any. */
type WithOptions<P extends unknown[]> = P | [...P, options: TestOptions | undefined];

/** The law to test against: a family or its name, a distribution, or a cdf. */
type Hypothesis = Named | Distribution | Cdf<never[]>;

/** The ways to call `kstest`. */
export interface Kstest {
  <Y extends Hypothesis>(x: DataLike, y: Y, ...params: Params<Y>): TestResult;
  /** Fixes everything but the sample. */
  factory<Y extends Hypothesis>(y: Y, ...params: Params<Y>): (x: DataLike) => TestResult;
}

function compare(
  x: Float64Array,
  { cdf, sf, logTail }: Reference,
  alternative: Alternative,
): Finding {
  const n = x.length;
  const p = cdf.strided(n, x, 1, new Float64Array(n), 1);
  checkRising(x, p);
  let [above, below, ties] = [0, 0, false];
  for (let i = 0; i < n; i++) {
    above = Math.max(above, (i + 1) / n - p[i]);
    below = Math.max(below, p[i] - i / n);
    ties ||= i > 0 && x[i] === x[i - 1];
  }
  const isAbove = alternative === "two-sided" ? above >= below : alternative === "greater";
  const statistic = isAbove ? above : below;
  // When the whole sample lies deep in one tail, 1 − statistic is that tail, with all its digits.
  const tail = isAbove ? p[n - 1] : sf(x[0]);
  const rest = tail < 1 / n ? tail : 1 - statistic;
  const pValue = (alternative === "two-sided" ? twoSided : oneSided)(n, statistic, rest);
  function logOfTiny(): number {
    const logRest = rest > TINY ? Math.log(rest) : logTail(x[isAbove ? n - 1 : 0], !isAbove);
    return logOneSided(n, statistic, rest, logRest) + (alternative === "two-sided" ? Math.LN2 : 0);
  }
  const logPValue = pValue > TINY ? Math.log(pValue) : logOfTiny();
  const warnings = ties ? ["x has ties, which a continuous distribution does not give"] : [];
  const method = "Kolmogorov-Smirnov goodness-of-fit test";
  return { method, statistic, pValue, logPValue, ties, warnings };
}

function factory(y: unknown, ...args: unknown[]): (x: DataLike) => TestResult {
  const [params, options] = splitOptions<unknown, TestOptions>(args);
  const settings = settingsOf(options);
  const reference = referenceOf(y, params);
  return (x) => {
    const sample = sortedSample("x", readSample("x", x, settings), settings.sorted);
    const finding = compare(sample, reference, settings.alternative);
    return resultOf(finding, settings, "the reference cdf");
  };
}

/**
 * The one-sample Kolmogorov-Smirnov test of whether `x` comes from a continuous distribution.
 *
 * An object after the parameters holds the options: `alpha` (0.05), `sorted` (false), and
 * `alternative` ("two-sided"; "less" or "greater" if the cdf of `x` may lie below or above `y`).
 * The p-value has a relative error below 1e-6, however small it is.
 *
 * @param x - the sample, which is left as it was
 * @param y - a continuous family or its name, a distribution such as `new Normal(0, 1)`, or a cdf
 * called as `y(value, ...params)`
 * @param params - the distribution's parameters, and then the options if any
 * @returns `alpha`, `rejected`, `pValue`, `statistic`, `alternative`, `method`, `ties`, and
 * `print({ digits, decision })`, which returns a report
 * @example
 * const x = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];
 * kstest(x, "uniform", 0, 1).statistic; // => ~0.1
 * kstest(x, "normal", 0, 1).pValue; // => ~0.00556
 * kstest(x, (value) => value ** 4, { alternative: "greater" }).rejected; // => true
 * kstest.factory("normal", 0, 1, { alpha: 0.001 })(x).rejected; // => false
 */
export const kstest: Kstest = Object.assign(
  (x: DataLike, y: unknown, ...args: unknown[]) => factory(y, ...args)(x),
  { factory },
);

export default kstest;
