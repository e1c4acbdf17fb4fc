import { asCount, asFlag, optional, wholeIn } from "@ogive/core-domain/checks";
import { type NdArray, unpacked } from "@ogive/core-hypothesis/counts";
import { type LevelOptions, readLevel, splitOptions } from "@ogive/core-hypothesis/options";
import { recordOf, type TestRecord } from "@ogive/core-hypothesis/result";
import { type Serializable, serializable } from "@ogive/core-hypothesis/serializable";
import { chiSquareTest } from "@ogive/core-null-distributions/chi-square";
import { type DataLike, variableOf } from "@ogive/core-data";
import { discrepancy, warningsFor } from "@ogive/core-test-statistics/chi-square";
import { generator, type Seed } from "@ogive/random-generator";
import { asSeed } from "@ogive/random-sampler/seed";
import { expectationOf } from "./expected.js";
import { simulated } from "./simulate.js";

export interface Chi2gofOptions extends LevelOptions {
  /** How many parameters were fitted to the counts. The default is 0. */
  ddof?: number;
  /** Whether the p-value comes from simulation. The default is false. */
  simulate?: boolean;
  /** How many samples are simulated, up to 1e7. The default is 500. */
  iterations?: number;
  /** Makes the simulation repeatable. */
  seed?: Seed;
}

export interface Chi2gofResult extends TestRecord, Serializable {
  /** Null where the p-value is simulated. */
  df: number | null;
}

/** The count in each cell. */
type Counts = DataLike | NdArray;

/** A family's parameters, and then perhaps the options. */
type Params = number[] | [...number[], Chi2gofOptions | undefined];

/** Fixes everything but the counts. */
function factory(y: Counts | string, ...params: Params): (x: Counts) => Chi2gofResult {
  const [given, options] = splitOptions<unknown, Chi2gofOptions>(params);
  const { ddof, simulate, iterations, seed, ...settings } = readLevel(options, {
    ddof: optional(asCount, 0),
    simulate: optional(asFlag, false),
    iterations: optional(wholeIn(1, 1e7), 500),
    seed: asSeed,
  });
  const expectation = expectationOf(y, given, settings);
  return (x) => {
    const cells = expectation(variableOf("x", unpacked(x)));
    const { observed, expected } = cells;
    // An empty cell whose expected count is 0 adds no degree of freedom.
    const occupied = expected.filter((count, i) => count + observed[i] > 0).length;
    const df = occupied - 1 - ddof;
    if (df < 1) throw new RangeError(`x has too few cells: ${occupied}, where ddof is ${ddof}`);
    const statistic = discrepancy(observed, expected);
    const test = simulate
      ? { ...simulated(statistic, cells, iterations, generator({ seed })), statistic, df: null }
      : { ...chiSquareTest(statistic, df), warnings: warningsFor(expected) };
    const found = { ...test, method: "Chi-square goodness-of-fit test" };
    return serializable(recordOf(found, settings, "the counts in x follow the distribution y"));
  };
}

/**
 * Pearson's chi-square test of whether counts follow a given distribution.
 *
 * With a family, `x` counts the values 0, 1, 2 and so on, or for "discrete-uniform" those from its
 * least. Any later values that the family allows make one more cell, which is empty.
 *
 * @param x - the count in each cell
 * @param y - the probability of each cell, or its expected count, or the name of a discrete family
 * @param params - the family's parameters, and then the options if any: `ddof` (0), the number of
 * fitted parameters; `simulate` (false), with `iterations` (500) and `seed`; and `alpha` (0.05)
 * @paired y
 * @returns the test's record, with `df`
 * @example
 * chi2gof([89, 37, 30, 28, 2], [0.4, 0.2, 0.2, 0.15, 0.05]).pValue; // => ~0.0406
 * chi2gof.factory("binomial", 2, 0.6)([10, 20, 30]).statistic; // => ~5.972
 */
export function chi2gof(x: Counts, y: Counts | string, ...params: Params): Chi2gofResult {
  return factory(y, ...params)(x);
}
chi2gof.factory = factory;

export default chi2gof;
