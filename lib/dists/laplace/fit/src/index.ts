import { REALS, type Fit, fitOf } from "@ogive/core-fitting";
import { laplaceOf } from "@ogive/core-fitting/location";
import { isValid } from "@ogive/dists-laplace-support/valid";

/**
 * The maximum-likelihood fit of a Laplace variable: the median, and the mean distance from it.
 *
 * Every location between the middle two values is as likely as their mean, which is the one given.
 *
 * @param x - finite numbers, not all equal
 * @param options - `skipNaN`, to leave out missing values
 * @returns `[mu, b]`. It throws for other data, and where the likelihood has no maximum
 * @example
 * fit([1, 2, 4, 9]); // => [3, 2.5]
 * fit.factory({ skipNaN: true })([1, 2, 4, 9, NaN]); // => [3, 2.5]
 */
export const fit: Fit<[mu: number, b: number]> = fitOf(REALS, isValid, laplaceOf);

export default fit;
