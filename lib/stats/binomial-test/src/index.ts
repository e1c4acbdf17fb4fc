import { asCount, asProbability, optional, wholeIn } from "@ogive/core-domain/checks";
import { countsOf } from "@ogive/core-hypothesis/counts";
import { intervalOf } from "@ogive/core-hypothesis/inference";
import { type Mappable, mappable } from "@ogive/core-hypothesis/mappable";
import { readSided, type SidedOptions, splitOptions } from "@ogive/core-hypothesis/options";
import { type EstimateRecord, sidedRecordOf } from "@ogive/core-hypothesis/result";
import {
  type CountLaw,
  countTails,
  exactSignificance,
} from "@ogive/core-null-distributions/discrete";
import { type DataLike, isData, variableOf } from "@ogive/core-data";
import { isf, quantile } from "@ogive/dists-beta-quantile";
import * as tails from "@ogive/dists-binomial-cdf";
import { logpmf } from "@ogive/dists-binomial-pmf";

export interface BinomialTestOptions extends SidedOptions {
  /** The chance of success under the null hypothesis. The default is 0.5. */
  p?: number;
}

function successesAndTrials(x: number | DataLike, n: number | undefined): [number, number] {
  if (!isData(x)) return [wholeIn(0, asCount("n", n))("x", x), n as number];
  const counts = variableOf("x", x);
  if (counts.length !== 2 || n !== undefined) {
    throw new TypeError("an array x must be [successes, failures], with n left out");
  }
  const [successes, failures] = countsOf("x", counts, 2);
  return [successes, successes + failures];
}

function binomial(n: number, p: number): CountLaw {
  return {
    logpmf: (k) => logpmf(k, n, p),
    tailsAt: (k) => countTails(k, tails, [n, p]),
    mode: Math.min(Math.floor((n + 1) * p), n),
    most: n,
  };
}

/** Fixes the options. */
function factory(
  options?: BinomialTestOptions,
): Mappable<[x: number | DataLike, n?: number], EstimateRecord> {
  const { p, ...settings } = readSided(options, { p: optional(asProbability, 0.5) });
  return mappable((x, trials) => {
    const [k, n] = successesAndTrials(x, trials);
    if (n === 0) throw new RangeError("the test needs at least 1 trial");
    function bound(risk: number, upper: boolean): number {
      if (upper) return k === n ? 1 : isf(risk, k + 1, n - k);
      return k === 0 ? 0 : quantile(risk, k, n - k + 1);
    }
    const found = {
      ...exactSignificance(k, binomial(n, p), settings),
      statistic: k / n,
      ci: intervalOf(bound, settings, [0, 1]),
      nullValue: p,
      method: "Exact binomial test",
    };
    return sidedRecordOf(found, settings, "the chance of success");
  });
}

/**
 * The exact test of the chance of success in independent trials, with Clopper and Pearson's
 * interval.
 *
 * @param x - the number of successes, or `[successes, failures]`
 * @param n - the number of trials, unless `x` is an array
 * @param options - `p` (0.5), the chance under the null hypothesis; `alpha` (0.05); and
 * `alternative` ("two-sided", "less" or "greater")
 * @returns the test's record, with `ci` and `nullValue`. The statistic is the share of successes.
 * @example
 * binomialTest(682, 925).pValue; // => ~7.087e-49
 * binomialTest([3, 7]).ci; // => [~0.0667, ~0.6525]
 * binomialTest.factory({ p: 0.4, alternative: "greater" })(21, 40).pValue; // => ~0.074
 */
export function binomialTest(x: number, n: number, options?: BinomialTestOptions): EstimateRecord;
export function binomialTest(x: DataLike, options?: BinomialTestOptions): EstimateRecord;
export function binomialTest(x: number | DataLike, ...rest: unknown[]): EstimateRecord {
  const [[n], options] = splitOptions<number, BinomialTestOptions>(rest, 1);
  return factory(options)(x, n);
}
binomialTest.factory = factory;

export default binomialTest;
