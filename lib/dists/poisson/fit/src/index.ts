import { COUNTS, type Fit, fitOf } from "@ogive/core-fitting";
import { isValid } from "@ogive/dists-poisson-support/valid";

/**
 * The maximum-likelihood fit of a Poisson variable: the mean.
 *
 * @param x - whole numbers from 0
 * @param options - `skipNaN`, to leave out missing values
 * @returns `[lambda]`. It throws for other data, and where the likelihood has no maximum
 * @example
 * fit([1, 2, 4, 9]); // => [4]
 * fit.factory({ skipNaN: true })([1, 2, 4, 9, NaN]); // => [4]
 */
export const fit: Fit<[lambda: number]> = fitOf(COUNTS, isValid, ({ mean }) => [mean]);

export default fit;
