import { REALS, type Fit, fitOf } from "@ogive/core-fitting";
import { isValid } from "@ogive/dists-gev-support/valid";
import { gevOf } from "./profile.js";

/**
 * The maximum-likelihood fit of a generalized extreme value variable.
 *
 * The likelihood always grows without bound as an end of the support nears the data, so the fit is
 * a local maximum with `xi` above −1, as is usual (Smith 1985). A small sample may have none.
 *
 * @param x - finite numbers, not all equal
 * @param options - `skipNaN`, to leave out missing values
 * @returns `[mu, sigma, xi]`. It throws for other data, and where the likelihood has no maximum
 * @example
 * fit([2, 3, 4, 4, 5, 6, 8, 13]); // => [~3.909, ~1.912, ~0.2766]
 * fit.factory({ skipNaN: true })([2, 3, 4, 4, 5, 6, 8, 13, NaN]); // => [~3.909, ~1.912, ~0.2766]
 */
export const fit: Fit<[mu: number, sigma: number, xi: number]> = fitOf(REALS, isValid, gevOf);

export default fit;
