import { COUNTS, type Fit, fitOf } from "@ogive/core-fitting";
import { isValid } from "@ogive/dists-negative-binomial-support/valid";
import { successesOf } from "./successes.js";

/**
 * The maximum-likelihood fit of a negative binomial variable, whose `r` need not be whole.
 *
 * @param x - whole numbers from 0, with a variance (over n) above their mean
 * @param options - `skipNaN`, to leave out missing values
 * @returns `[r, p]`. It throws for other data, and where the likelihood has no maximum
 * @example
 * fit([1, 2, 4, 9]); // => [~2.964, ~0.4256]
 * fit.factory({ skipNaN: true })([1, 2, 4, 9, NaN]); // => [~2.964, ~0.4256]
 */
export const fit: Fit<[r: number, p: number]> = fitOf(COUNTS, isValid, ({ x, mean }) => {
  const r = successesOf(x, mean);
  return [r, 1 / (1 + mean / r)];
});

export default fit;
