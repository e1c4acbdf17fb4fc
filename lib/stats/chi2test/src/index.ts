import { asFlag, optional } from "@ogive/core-domain/checks";
import { checkOccupied, type NdArray, type Table, tableOf } from "@ogive/core-hypothesis/counts";
import { type LevelOptions, readLevel } from "@ogive/core-hypothesis/options";
import { recordOf, type TestRecord } from "@ogive/core-hypothesis/result";
import { type Serializable, serializable } from "@ogive/core-hypothesis/serializable";
import { chiSquareTest } from "@ogive/core-null-distributions/chi-square";
import { independence, warningsFor } from "@ogive/core-test-statistics/chi-square";

export interface Chi2testOptions extends LevelOptions {
  /** Whether a 2 by 2 table gets Yates's correction for continuity. The default is true. */
  correct?: boolean;
}

export interface Chi2testResult extends TestRecord, Serializable {
  df: number;
  /** Rows of the counts that independence predicts. They can also be read as an ndarray. */
  expected: number[][] & NdArray;
}

function asNdArray(rows: number[][]): number[][] & NdArray {
  return Object.defineProperties(rows, {
    shape: { value: [rows.length, rows[0].length] },
    get: { value: (i: number, j: number) => rows[i][j] },
  }) as number[][] & NdArray;
}

/** Fixes the options. */
function factory(options?: Chi2testOptions): (table: Table) => Chi2testResult {
  const { correct, ...settings } = readLevel(options, { correct: optional(asFlag, true) });
  return (table) => {
    const { statistic, df, expected } = independence(
      checkOccupied(tableOf(table, settings)),
      correct,
    );
    const method = "Chi-square independence test";
    const found = {
      ...chiSquareTest(statistic, df),
      warnings: warningsFor(expected.flat()),
      expected: asNdArray(expected),
      method,
    };
    return serializable(recordOf(found, settings, "the rows and the columns are independent"));
  };
}

/**
 * Pearson's chi-square test of whether the rows and columns of a table of counts are independent.
 *
 * @param table - rows of counts, at least 2 by 2
 * @param options - `correct` (true), for Yates's correction of a 2 by 2 table; and `alpha` (0.05)
 * @returns the test's record, with `df` and the `expected` counts
 * @example
 * chi2test([[20, 30], [30, 20]]).pValue; // => ~0.0719
 * chi2test.factory({ correct: false })([[20, 30], [30, 20]]).statistic; // => 4
 */
export function chi2test(table: Table, options?: Chi2testOptions): Chi2testResult {
  return factory(options)(table);
}
chi2test.factory = factory;

export default chi2test;
