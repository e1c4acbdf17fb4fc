import { REALS, type Fit, fitOf } from "@ogive/core-fitting";
import { isValid } from "@ogive/dists-uniform-support/valid";

/**
 * The maximum-likelihood fit of a uniform variable: the least and greatest values.
 *
 * @param x - finite numbers, not all equal
 * @param options - `skipNaN`, to leave out missing values
 * @returns `[a, b]`. It throws for other data, and where the likelihood has no maximum
 * @example
 * fit([1, 2, 4, 9]); // => [1, 9]
 * fit.factory({ skipNaN: true })([1, 2, 4, 9, NaN]); // => [1, 9]
 */
export const fit: Fit<[a: number, b: number]> = fitOf(REALS, isValid, ({ least, most }) => [
  least,
  most,
]);

export default fit;
