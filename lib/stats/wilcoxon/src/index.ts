import type { DataLike } from "@ogive/core-data";
import { asFinite, asFlag, choice, optional } from "@ogive/core-domain/checks";
import { approximatedFor, significanceOf, type Tails } from "@ogive/core-hypothesis/inference";
import { type Mappable, mappable } from "@ogive/core-hypothesis/mappable";
import { readSided, type SidedOptions, splitOptions } from "@ogive/core-hypothesis/options";
import { type SidedRecord, sidedRecordOf } from "@ogive/core-hypothesis/result";
import { rankDifferences, roundingOf } from "@ogive/core-hypothesis/rounding";
import { checkSample, differencesOf, readSampleOrPairs } from "@ogive/core-hypothesis/sample";
import { sumBy, totalOf } from "@ogive/core-hypothesis/sum";
import { rankSumTails } from "@ogive/core-null-distributions/normal";
import { type Ranking, rankingOf } from "@ogive/core-ranking";
import type { Input } from "@ogive/core-strided";
import { exactTails } from "./exact.js";

export interface WilcoxonOptions extends SidedOptions {
  /** The centre under the null hypothesis. The default is 0. */
  mu?: number;
  /** Whether the normal approximation corrects for continuity. The default is true. */
  correction?: boolean;
  /** Whether the p-value is exact. By default it is below 50 values, with no ties and none at `mu`. */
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

type Settings = Pick<WilcoxonOptions, "exact"> &
  Required<Pick<WilcoxonOptions, "correction" | "zeroMethod">>;

/** The ranks of the sizes of some values, and their signs. */
interface SignedRanking extends Ranking {
  signs: Float64Array;
}

/** Ranks x − y − mu. A difference that is 0 but for rounding has no sign. */
function rankSizes(x: Input, y: Input | undefined, mu: number): SignedRanking {
  const values = y ? differencesOf(x, y) : new Float64Array(x);
  const sizes = values.map((value) => Math.abs(value - mu));
  const rounding = (i: number): number =>
    roundingOf(x[i]) + roundingOf(y ? y[i] : 0) + roundingOf(mu);
  const ranking = y || mu !== 0 ? rankDifferences(sizes, rounding) : rankingOf(sizes);
  return {
    ...ranking,
    signs: values.map((value, i) => (sizes[i] > 0 ? Math.sign(value - mu) : 0)),
  };
}

/** The sum of the ranks of the positive values, and its tails. */
function signedRankSum(
  { ranks, ties, signs }: SignedRanking,
  { correction, zeroMethod, ...settings }: Settings,
): { statistic: number; tails: Tails; exact: boolean; warnings: string[] } {
  const zeros = sumBy(signs, (sign) => Number(sign === 0));
  // Zeros rank lowest, so dropping them first lowers each other rank by their number.
  const dropped = zeroMethod === "wilcox" ? zeros : 0;
  const signed =
    zeros > 0 ? ranks.filter((_, i) => signs[i] !== 0).map((rank) => rank - dropped) : ranks;
  const scores = zeroMethod === "zsplit" ? ranks : signed;
  const excess = sumBy(ranks, (rank, i) => (rank - dropped) * signs[i]) / 2;
  const isWanted = settings.exact ?? ranks.length < EXACT_BELOW;
  const exact = settings.exact ?? (isWanted && ties.length + zeros === 0);
  const variance = sumBy(scores, (score) => score * score) / 4;
  return {
    statistic: totalOf(scores) / 2 + excess,
    tails: exact ? exactTails(signed, excess) : rankSumTails(excess, variance, correction),
    exact,
    warnings: approximatedFor(
      "ties or zeros. The option exact allows for them",
      isWanted && !exact,
    ),
  };
}

/** Fixes the options. */
function factory(options?: WilcoxonOptions): Mappable<[x: DataLike, y?: DataLike], WilcoxonResult> {
  const { mu, ...settings } = readSided(options, {
    mu: optional(asFinite, 0),
    correction: optional(asFlag, true),
    exact: optional(asFlag),
    zeroMethod: choice("wilcox", "pratt", "zsplit"),
  });
  return mappable((first, second) => {
    const { x, y } = readSampleOrPairs(first, second, settings);
    checkSample("x", x);
    const [name, kind] = y ? ["x - y", "Paired"] : ["x", "One-Sample"];
    const ranking = rankSizes(x, y, mu);
    if (ranking.signs.every((sign) => sign === 0)) {
      throw new RangeError(`${name} is constant at ${mu}, so the test has no signs to go by`);
    }
    const { tails, ...found } = signedRankSum(ranking, settings);
    const method = `${kind} Wilcoxon signed rank test`;
    return sidedRecordOf(
      { ...significanceOf(tails, settings), ...found, nullValue: mu, method },
      settings,
      `the centre of ${name}`,
    );
  });
}

/**
 * Wilcoxon's signed-rank test of whether a sample, or the differences within pairs, is symmetric
 * about `mu`.
 *
 * By default the p-value is exact below 50 values with no ties and none equal to `mu`, and otherwise
 * comes from the normal distribution. Differences that are equal but for rounding are ties.
 *
 * @param x - the sample
 * @param y - the values that are paired with `x`, to test x − y
 * @param options - `mu` (0); `correction` (true), for continuity; `exact`, to choose the method, with
 * ties up to 1,000 values; `zeroMethod` ("wilcox", "pratt" or "zsplit"); `alpha` (0.05); and `alternative`
 * ("two-sided", "less" or "greater")
 * @paired y
 * @returns the test's record, with `nullValue` and `exact`. The statistic is the sum of the ranks
 * above `mu`.
 * @example
 * wilcoxon([1, -2, 3, 5, 7]).pValue; // => ~0.1875
 * wilcoxon.factory({ alternative: "greater" })([5, 7, 9, 8], [4, 4, 5, 6]).pValue; // => ~0.0625
 */
export function wilcoxon(x: DataLike, y?: DataLike, options?: WilcoxonOptions): WilcoxonResult;
export function wilcoxon(x: DataLike, options?: WilcoxonOptions): WilcoxonResult;
export function wilcoxon(x: DataLike, ...rest: unknown[]): WilcoxonResult {
  const [[y], options] = splitOptions<DataLike, WilcoxonOptions>(rest, 1);
  return factory(options)(x, y);
}
wilcoxon.factory = factory;

export default wilcoxon;
