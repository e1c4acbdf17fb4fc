import { type Fit, fitOf, REALS } from "@ogive/core-fitting";
import { isValid } from "@ogive/dists-cauchy-support/valid";
import { cauchyOf } from "./likelihood.js";

/**
 * The maximum-likelihood fit of a Cauchy variable.
 *
 * @param x - finite numbers, fewer than half of which are equal
 * @param options - `skipNaN`, to leave out missing values
 * @returns `[x0, gamma]`. It throws for other data, and where the likelihood has no maximum
 * @example
 * fit([1, 2, 4, 9]); // => [~2.333, ~1.491]
 * fit.factory({ skipNaN: true })([1, 2, 4, 9, NaN]); // => [~2.333, ~1.491]
 */
export const fit: Fit<[x0: number, gamma: number]> = fitOf(REALS, isValid, cauchyOf);

export default fit;
