import { REALS, type Fit, fitOf } from "@ogive/core-fitting";
import { logisticOf } from "@ogive/core-fitting/logistic";
import { isValid } from "@ogive/dists-logistic-support/valid";

/**
 * The maximum-likelihood fit of a logistic variable.
 *
 * @param x - finite numbers, not all equal
 * @param options - `skipNaN`, to leave out missing values
 * @returns `[mu, s]`. It throws for other data, and where the likelihood has no maximum
 * @example
 * fit([1, 2, 4, 9]); // => [~3.572, ~1.799]
 * fit.factory({ skipNaN: true })([1, 2, 4, 9, NaN]); // => [~3.572, ~1.799]
 */
export const fit: Fit<[mu: number, s: number]> = fitOf(REALS, isValid, logisticOf);

export default fit;
