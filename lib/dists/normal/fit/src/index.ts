import { REALS, type Fit, fitOf } from "@ogive/core-fitting";
import { normalOf } from "@ogive/core-fitting/location";
import { isValid } from "@ogive/dists-normal-support/valid";

/**
 * The maximum-likelihood fit of a normal variable.
 *
 * The standard deviation divides by n, where `stdev` divides by n − 1.
 *
 * @param x - finite numbers, not all equal
 * @param options - `skipNaN`, to leave out missing values
 * @returns `[mu, sigma]`. It throws for other data, and where the likelihood has no maximum
 * @example
 * fit([1, 2, 4, 9]); // => [4, ~3.082]
 * fit.factory({ skipNaN: true })([1, 2, 4, 9, NaN]); // => [4, ~3.082]
 */
export const fit: Fit<[mu: number, sigma: number]> = fitOf(REALS, isValid, normalOf);

export default fit;
