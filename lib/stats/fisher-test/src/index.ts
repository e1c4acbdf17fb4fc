import { asFlag, optional, wholeIn } from "@ogive/core-domain/checks";
import { type Margins, marginsOf, type Table, tableOf } from "@ogive/core-hypothesis/counts";
import { intervalOf } from "@ogive/core-hypothesis/inference";
import { readSided, type Sided, type SidedOptions } from "@ogive/core-hypothesis/options";
import { type EstimateRecord, recordOf, sidedRecordOf } from "@ogive/core-hypothesis/result";
import {
  type CountLaw,
  countTails,
  exactSignificance,
} from "@ogive/core-null-distributions/discrete";
import * as tails from "@ogive/dists-hypergeometric-cdf";
import { logpmf } from "@ogive/dists-hypergeometric-pmf";
import type { Seed } from "@ogive/random-generator";
import { asSeed } from "@ogive/random-sampler/seed";
import { largerTest } from "./larger.js";
import { isHuge, likeliestOdds, oddsBound } from "./odds.js";

export interface FisherTestOptions extends SidedOptions {
  /** Whether the p-value of a table larger than 2 by 2 comes from simulation. The default is false. */
  simulate?: boolean;
  /** How many tables are simulated, up to 1e7. The default is 2,000. */
  iterations?: number;
  /** Makes the simulation repeatable. */
  seed?: Seed;
}

function hypergeometric(N: number, K: number, n: number): CountLaw {
  return {
    logpmf: (k) => logpmf(k, N, K, n),
    tailsAt: (k) => countTails(k, tails, [N, K, n]),
    // In doubles, the product could round across an end of the support.
    mode: Number((BigInt(n + 1) * BigInt(K + 1)) / BigInt(N + 2)),
    most: Math.min(K, n),
  };
}

function testOdds({ cells, rows, columns, total }: Margins, settings: Sided): EstimateRecord {
  const found = {
    ...exactSignificance(cells[0][0], hypergeometric(total, columns[0], rows[0]), settings),
    statistic: likeliestOdds(cells),
    ci: intervalOf((p, upper) => oddsBound(cells, p, upper), settings, [0, Infinity]),
    nullValue: 1,
    method: "Fisher's exact test",
    warnings: isHuge(cells) ? ["the odds ratio and its interval come from the normal limit"] : [],
  };
  return sidedRecordOf(found, settings, "the odds ratio");
}

const isTwoByTwo = ({ rows, columns }: Margins): boolean =>
  rows.length === 2 && columns.length === 2;

function withoutEmptyLines({ cells, rows, columns }: Margins): Margins {
  return marginsOf(
    cells.filter((_, i) => rows[i] > 0).map((row) => row.filter((_, j) => columns[j] > 0)),
  );
}

/** Fixes the options. */
function factory(options?: FisherTestOptions): (table: Table) => EstimateRecord {
  const settings = readSided(options, {
    simulate: optional(asFlag, false),
    iterations: optional(wholeIn(1, 1e7), 2000),
    seed: asSeed,
  });
  const { alternative } = settings;
  return (table) => {
    const given = tableOf(table, settings);
    if (given.total === 0) throw new RangeError("table is all zeros");
    const margins = isTwoByTwo(given) ? given : withoutEmptyLines(given);
    if (isTwoByTwo(margins)) return testOdds(margins, settings);
    if (alternative !== "two-sided") {
      throw new RangeError("alternative must be two-sided, unless table is 2 by 2");
    }
    const found = { ...largerTest(margins, settings), alternative, nullValue: 1 };
    return {
      ...recordOf(found, settings, "the rows and the columns are independent"),
      ci: [NaN, NaN],
    };
  };
}

/**
 * Fisher's exact test of whether the rows and columns of a table of counts are independent.
 *
 * Empty rows and columns are dropped. A table larger than 2 by 2 may take 50 million steps, which is
 * a few seconds. Past that it throws, and needs `simulate`.
 *
 * @param table - rows of counts, at least 2 by 2
 * @param options - `alpha` (0.05); for 2 by 2, `alternative` ("two-sided"; "less" or "greater" if the
 * odds ratio may be below or above 1); and for a larger table, `simulate` (false), with `iterations`
 * (2,000) and `seed`
 * @returns the test's record. For 2 by 2, the statistic is the odds ratio that is most likely given
 * the margins, and `ci` is its exact interval. Otherwise it is the chance of the table, and `ci` is NaN.
 * @example
 * fisherTest([[4, 5, 6, 4], [7, 1, 2, 3]]).pValue; // => ~0.2328
 * fisherTest([[3, 1], [1, 3]]).statistic; // => ~6.408
 * fisherTest.factory({ alternative: "greater" })([[3, 1], [1, 3]]).pValue; // => ~0.2429
 */
export function fisherTest(table: Table, options?: FisherTestOptions): EstimateRecord {
  return factory(options)(table);
}
fisherTest.factory = factory;

export default fisherTest;
