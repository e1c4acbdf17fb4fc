import { checkOccupied, type Table, tableOf } from "@ogive/core-hypothesis/counts";
import { intervalOf } from "@ogive/core-hypothesis/inference";
import { readSided, type SidedOptions } from "@ogive/core-hypothesis/options";
import { type EstimateRecord, sidedRecordOf } from "@ogive/core-hypothesis/result";
import { type CountLaw, exactPValue } from "@ogive/core-null-distributions/discrete";
import { cdf, sf } from "@ogive/dists-hypergeometric-cdf";
import { logpmf } from "@ogive/dists-hypergeometric-pmf";
import { likeliestOdds, oddsBound } from "./odds.js";

function hypergeometric(N: number, K: number, n: number): CountLaw {
  return {
    logpmf: (k) => logpmf(k, N, K, n),
    cdf: (k) => cdf(k, N, K, n),
    sf: (k) => sf(k, N, K, n),
    // In doubles, the product could round across an end of the support.
    mode: Number((BigInt(n + 1) * BigInt(K + 1)) / BigInt(N + 2)),
    most: Math.min(K, n),
  };
}

/** Fixes the options. */
function factory(options?: SidedOptions): (table: Table) => EstimateRecord {
  const settings = readSided(options, {});
  return (table) => {
    const { cells, rows, columns, total } = checkOccupied(tableOf(table, settings));
    if (rows.length !== 2 || columns.length !== 2) {
      throw new RangeError(`table must be 2 by 2, not ${rows.length} by ${columns.length}`);
    }
    const found = {
      pValue: exactPValue(cells[0][0], hypergeometric(total, columns[0], rows[0]), settings),
      statistic: likeliestOdds(cells),
      ci: intervalOf((p, upper) => oddsBound(cells, p, upper), settings, [0, Infinity]),
      nullValue: 1,
      method: "Fisher's exact test",
    };
    return sidedRecordOf(found, settings, "the odds ratio");
  };
}

/**
 * Fisher's exact test of whether the rows and columns of a 2 by 2 table are independent.
 *
 * @param table - two rows of two counts
 * @param options - `alpha` (0.05), and `alternative` ("two-sided"; "less" or "greater" if the odds
 * ratio may be below or above 1)
 * @returns the test's record. The statistic is the odds ratio that is most likely given the
 * margins, and `ci` is its exact interval.
 * @example
 * fisherTest([[3, 1], [1, 3]]).statistic; // => ~6.408
 * fisherTest.factory({ alternative: "greater" })([[3, 1], [1, 3]]).pValue; // => ~0.2429
 */
export function fisherTest(table: Table, options?: SidedOptions): EstimateRecord {
  return factory(options)(table);
}
fisherTest.factory = factory;

export default fisherTest;
