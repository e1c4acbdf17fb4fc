import { COUNTS, type Fit, fitOf } from "@ogive/core-fitting";
import { isValid } from "@ogive/dists-geometric-support/valid";

/**
 * The maximum-likelihood fit of a geometric variable, which counts the failures before a success.
 *
 * @param x - whole numbers from 0
 * @param options - `skipNaN`, to leave out missing values
 * @returns `[p]`. It throws for other data, and where the likelihood has no maximum
 * @example
 * fit([1, 2, 4, 9]); // => [0.2]
 * fit.factory({ skipNaN: true })([1, 2, 4, 9, NaN]); // => [0.2]
 */
export const fit: Fit<[p: number]> = fitOf(COUNTS, isValid, ({ mean }) => [1 / (1 + mean)]);

export default fit;
