import { log } from "@ogive/core-elementary";
import { POSITIVE, type Fit, fitOf } from "@ogive/core-fitting";
import { normalOf } from "@ogive/core-fitting/location";
import { logsOf } from "@ogive/core-fitting/logs";
import { isValid } from "@ogive/dists-lognormal-support/valid";

/**
 * The maximum-likelihood fit of a lognormal variable: the normal fit of the logarithms.
 *
 * @param x - numbers above 0, not all equal
 * @param options - `skipNaN`, to leave out missing values
 * @returns `[mu, sigma]`. It throws for other data, and where the likelihood has no maximum
 * @example
 * fit([1, 2, 4, 9]); // => [~1.069, ~0.8151]
 * fit.factory({ skipNaN: true })([1, 2, 4, 9, NaN]); // => [~1.069, ~0.8151]
 */
export const fit: Fit<[mu: number, sigma: number]> = fitOf(POSITIVE, isValid, ({ x, mean }) => {
  const [location, sigma] = normalOf(logsOf(x, mean));
  return [log(mean) + location, sigma];
});

export default fit;
