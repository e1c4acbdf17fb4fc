import { REALS, type Fit, fitOf } from "@ogive/core-fitting";
import { gumbelOf } from "@ogive/core-fitting/gumbel";
import { isValid } from "@ogive/dists-gumbel-support/valid";

/**
 * The maximum-likelihood fit of a Gumbel variable.
 *
 * @param x - finite numbers, not all equal
 * @param options - `skipNaN`, to leave out missing values
 * @returns `[mu, beta]`. It throws for other data, and where the likelihood has no maximum
 * @example
 * fit([1, 2, 4, 9]); // => [~2.608, ~2.169]
 * fit.factory({ skipNaN: true })([1, 2, 4, 9, NaN]); // => [~2.608, ~2.169]
 */
export const fit: Fit<[mu: number, beta: number]> = fitOf(REALS, isValid, gumbelOf);

export default fit;
