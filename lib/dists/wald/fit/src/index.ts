import { deviationsOf } from "@ogive/core-accumulate/deviations";
import { meanOf } from "@ogive/core-accumulate/totals";
import { POSITIVE, type Fit, fitOf } from "@ogive/core-fitting";
import { mapped } from "@ogive/core-fitting/location";
import { isValid } from "@ogive/dists-wald-support/valid";

/**
 * The maximum-likelihood fit of a Wald (inverse Gaussian) variable.
 *
 * @param x - numbers above 0, not all equal
 * @param options - `skipNaN`, to leave out missing values
 * @returns `[mu, lambda]`. It throws for other data, and where the likelihood has no maximum
 * @example
 * fit([1, 2, 4, 9]); // => [4, ~4.645]
 * fit.factory({ skipNaN: true })([1, 2, 4, 9, NaN]); // => [4, ~4.645]
 */
export const fit: Fit<[mu: number, lambda: number]> = fitOf(POSITIVE, isValid, ({ x, least }) => {
  const { values, unit, mean: mu } = deviationsOf(x);
  // 1 / λ is the mean of 1 / x − 1 / μ. In this form no terms cancel, and none overflows.
  const terms = mapped(values, (deviation, i) => (deviation / (mu / unit)) ** 2 * (least / x[i]));
  return [mu, least / meanOf(terms)];
});

export default fit;
