import type { DataLike } from "@ogive/core-data";
import { lineFitOf } from "@ogive/core-association/pairs";
import { type LevelOptions, readLevel } from "@ogive/core-hypothesis/options";
import { recordOf, type TestRecord } from "@ogive/core-hypothesis/result";
import { readSample, sortedSample } from "@ogive/core-hypothesis/sample";
import { checkEachVaries, summaryOf } from "@ogive/core-hypothesis/summary";
import { tailOf, weightsOf } from "./royston.js";

/** The approximation to the p-value was fitted up to this size. */
const MOST = 5000;

/** Fixes the options. */
function factory(options?: LevelOptions): (x: DataLike) => TestRecord {
  const settings = readLevel(options, {});
  return (data) => {
    const x = readSample("x", data, settings);
    checkEachVaries([summaryOf("x", x, 3)]);
    const n = x.length;
    if (n > MOST) throw new RangeError(`x may have at most ${MOST} values, not ${n}`);
    const { unexplained } = lineFitOf(weightsOf(n), sortedSample("x", x, false));
    const found = { ...tailOf(unexplained, n), statistic: 1 - unexplained };
    const method = "Shapiro-Wilk normality test";
    return recordOf({ ...found, method }, settings, "x comes from a normal distribution");
  };
}

/**
 * The Shapiro-Wilk test of whether a sample comes from some normal distribution.
 *
 * @param x - the sample, of 3 to 5,000 values
 * @param options - `alpha` (0.05)
 * @returns the test's record. The statistic W is near 1 for a normal sample.
 * @example
 * shapiroTest([148, 154, 158, 160, 161, 162, 166, 170, 182, 195, 236]).statistic; // => ~0.789
 * shapiroTest.factory({ alpha: 0.01 })([2, 4, 3, 1, 0]).rejected; // => false
 */
export function shapiroTest(x: DataLike, options?: LevelOptions): TestRecord {
  return factory(options)(x);
}
shapiroTest.factory = factory;

export default shapiroTest;
