import { isCount } from "@ogive/core-domain";
import { totalOf } from "./spread.js";

/**
 * The least and greatest values of a Wilcoxon signed-rank variable.
 *
 * @param n - number of observations, a whole number up to 1e100
 * @returns the ends, or two NaNs where a parameter is out of range
 * @example
 * support(10); // => [0, 55]
 */
export function support(n: number): [number, number] {
  return isValid(n) ? [0, totalOf(n)] : [NaN, NaN];
}

/**
 * Whether the parameters are in range.
 *
 * @example
 * isValid(10); // => true
 */
export function isValid(n: number): boolean {
  return isCount(n) && n <= 1e100;
}

export default support;
