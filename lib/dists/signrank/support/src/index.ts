import { type Converting, converting } from "@ogive/core-factory";
import { maxRankSum } from "./moments.js";
import { isValid as inRange } from "./valid.js";

/**
 * The least and greatest values of a Wilcoxon signed-rank variable.
 *
 * @param n - number of observations, a whole number up to 1e100
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(10); // => [0, 55]
 */
export const support: Converting<[n: number], [number, number]> = converting((n) =>
  inRange(n) ? [0, maxRankSum(n)] : [NaN, NaN],
);

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(10); // => true
 */
export const isValid: Converting<[n: number], boolean> = converting(inRange);

export default support;
