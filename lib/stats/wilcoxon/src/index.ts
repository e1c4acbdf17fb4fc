import { asFinite, asFlag, choice, optional } from "@ogive/core-hypothesis/checks";
import { pValueOf, type Tails } from "@ogive/core-hypothesis/inference";
import { type Mappable, mappable } from "@ogive/core-hypothesis/mappable";
import { readSided, type SidedOptions, splitOptions } from "@ogive/core-hypothesis/options";
import { type SidedRecord, sidedRecordOf } from "@ogive/core-hypothesis/result";
import { checkSample, differencesOf, readSampleOrPairs } from "@ogive/core-hypothesis/sample";
import { sumBy, totalOf } from "@ogive/core-hypothesis/sum";
import { rankSumTails } from "@ogive/core-null-distributions/normal";
import { rankingOf } from "@ogive/core-ranking";
import type { Input } from "@ogive/core-strided";
import { cdf, sf } from "@ogive/dists-signrank-cdf";

export interface WilcoxonOptions extends SidedOptions {
  /** The centre under the null hypothesis. The default is 0. */
  mu?: number;
  /** Whether the normal approximation corrects for continuity. The default is true. */
  correction?: boolean;
  /** Whether the p-value is exact for 50 values or more too. The default is false. */
  exact?: boolean;
  /**
   * What becomes of a value equal to `mu`. `"wilcox"`, the default, drops it before ranking and
   * `"pratt"` after. `"zsplit"` gives half its rank to each side.
   */
  zeroMethod?: "wilcox" | "pratt" | "zsplit";
}

export interface WilcoxonResult extends SidedRecord {
  nullValue: number;
  /** Whether the p-value is exact. */
  exact: boolean;
}

const EXACT_BELOW = 50;

/** The sum of the ranks of the positive values, and its tails. */
function signedRanks(
  values: Float64Array,
  { correction, exact, zeroMethod }: Omit<Required<WilcoxonOptions>, "mu">,
): { statistic: number; tails: Tails; exact: boolean } {
  const kept = zeroMethod === "wilcox" ? values.filter((value) => value !== 0) : values;
  const { ranks, ties } = rankingOf(kept.map(Math.abs));
  const scores = zeroMethod === "pratt" ? ranks.map((rank, i) => (kept[i] ? rank : 0)) : ranks;
  const excess = sumBy(scores, (score, i) => score * Math.sign(kept[i])) / 2;
  const statistic = totalOf(scores) / 2 + excess;
  const n = values.length;
  if ((exact || n < EXACT_BELOW) && ties.length === 0 && !values.includes(0)) {
    return { statistic, tails: [cdf(statistic, n), sf(statistic - 1, n)], exact: true };
  }
  const variance = sumBy(scores, (score) => score * score) / 4;
  return { statistic, tails: rankSumTails(excess, variance, correction), exact: false };
}

/** Fixes the options. */
function factory(options?: WilcoxonOptions): Mappable<[x: Input, y?: Input], WilcoxonResult> {
  const { mu, ...settings } = readSided(options, {
    mu: optional(asFinite, 0),
    correction: optional(asFlag, true),
    exact: optional(asFlag, false),
    zeroMethod: choice("wilcox", "pratt", "zsplit"),
  });
  return mappable((first, second) => {
    const { x, y } = readSampleOrPairs(first, second, settings);
    checkSample("x", x);
    const [name, kind, sample] =
      y === undefined
        ? ["x", "One-Sample", new Float64Array(x)]
        : ["x - y", "Paired", differencesOf(x, y)];
    const values = sample.map((value) => value - mu);
    if (values.every((value) => value === 0)) {
      throw new RangeError(`${name} is constant at ${mu}, so the test has no signs to go by`);
    }
    const { tails, ...found } = signedRanks(values, settings);
    const [pValue, method] = [pValueOf(tails, settings), `${kind} Wilcoxon signed rank test`];
    return sidedRecordOf(
      { pValue, ...found, nullValue: mu, method },
      settings,
      `the centre of ${name}`,
    );
  });
}

/**
 * Wilcoxon's signed-rank test of whether a sample, or the differences within pairs, is symmetric
 * about `mu`.
 *
 * The p-value is exact below 50 values with no ties and none equal to `mu`. Otherwise it comes from
 * the normal distribution.
 *
 * @param x - the sample
 * @param y - the values that are paired with `x`, to test x − y
 * @param options - `mu` (0); `correction` (true), for continuity; `exact` (false), to be exact from
 * 50 values on too; `zeroMethod` ("wilcox", "pratt" or "zsplit"); `alpha` (0.05); and `alternative`
 * ("two-sided", "less" or "greater")
 * @paired y
 * @returns the test's record, with `nullValue` and `exact`. The statistic is the sum of the ranks
 * above `mu`.
 * @example
 * wilcoxon([1, -2, 3, 5, 7]).pValue; // => ~0.1875
 * wilcoxon.factory({ alternative: "greater" })([5, 7, 9, 8], [4, 4, 5, 6]).pValue; // => ~0.0625
 */
export function wilcoxon(x: Input, y?: Input, options?: WilcoxonOptions): WilcoxonResult;
export function wilcoxon(x: Input, options?: WilcoxonOptions): WilcoxonResult;
export function wilcoxon(x: Input, ...rest: unknown[]): WilcoxonResult {
  const [[y], options] = splitOptions<Input, WilcoxonOptions>(rest, 1);
  return factory(options)(x, y);
}
wilcoxon.factory = factory;

export default wilcoxon;
