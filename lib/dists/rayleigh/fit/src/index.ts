import { type Fit, fitOf, POSITIVE } from "@ogive/core-fitting";
import { rootMeanSquare, standardized } from "@ogive/core-fitting/location";
import { isValid } from "@ogive/dists-rayleigh-support/valid";

/**
 * The maximum-likelihood fit of a Rayleigh variable: the root of half the mean square.
 *
 * @param x - numbers above 0
 * @param options - `skipNaN`, to leave out missing values
 * @returns `[sigma]`. It throws for other data, and where the likelihood has no maximum
 * @example
 * fit([1, 2, 4, 9]); // => [~3.571]
 * fit.factory({ skipNaN: true })([1, 2, 4, 9, NaN]); // => [~3.571]
 */
export const fit: Fit<[sigma: number]> = fitOf(POSITIVE, isValid, ({ x, most }) => [
  rootMeanSquare(standardized(x, 0, most)) * Math.SQRT1_2 * most,
]);

export default fit;
