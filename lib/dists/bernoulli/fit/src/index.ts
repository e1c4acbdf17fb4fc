import { BINARY, type Fit, fitOf } from "@ogive/core-fitting";
import { isValid } from "@ogive/dists-bernoulli-support/valid";

/**
 * The maximum-likelihood fit of a Bernoulli variable: the share of ones.
 *
 * @param x - zeros and ones
 * @param options - `skipNaN`, to leave out missing values
 * @returns `[p]`. It throws for other data, and where the likelihood has no maximum
 * @example
 * fit([0, 1, 1, 1]); // => [0.75]
 * fit.factory({ skipNaN: true })([0, 1, 1, 1, NaN]); // => [0.75]
 */
export const fit: Fit<[p: number]> = fitOf(BINARY, isValid, ({ mean }) => [mean]);

export default fit;
