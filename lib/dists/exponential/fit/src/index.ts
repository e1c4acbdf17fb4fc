import { NON_NEGATIVE, noMaximum, type Fit, fitOf } from "@ogive/core-fitting";
import { isValid } from "@ogive/dists-exponential-support/valid";

/**
 * The maximum-likelihood fit of an exponential variable: one over the mean.
 *
 * @param x - numbers from 0, not all 0
 * @param options - `skipNaN`, to leave out missing values
 * @returns `[rate]`. It throws for other data, and where the likelihood has no maximum
 * @example
 * fit([1, 2, 4, 9]); // => [0.25]
 * fit.factory({ skipNaN: true })([1, 2, 4, 9, NaN]); // => [0.25]
 */
export const fit: Fit<[rate: number]> = fitOf(NON_NEGATIVE, isValid, ({ mean, most }) => {
  if (most === 0) throw noMaximum("every value of x is 0");
  return [1 / mean];
});

export default fit;
