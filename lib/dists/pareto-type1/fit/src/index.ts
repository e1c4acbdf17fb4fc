import { POSITIVE, type Fit, fitOf } from "@ogive/core-fitting";
import { logsOf } from "@ogive/core-fitting/logs";
import { isValid } from "@ogive/dists-pareto-type1-support/valid";

/**
 * The maximum-likelihood fit of a Pareto variable, whose minimum is the least value.
 *
 * @param x - numbers above 0, not all equal
 * @param options - `skipNaN`, to leave out missing values
 * @returns `[alpha, minimum]`. It throws for other data, and where the likelihood has no maximum
 * @example
 * fit([1, 2, 4, 9]); // => [~0.9353, 1]
 * fit.factory({ skipNaN: true })([1, 2, 4, 9, NaN]); // => [~0.9353, 1]
 */
export const fit: Fit<[alpha: number, minimum: number]> = fitOf(
  POSITIVE,
  isValid,
  ({ x, least }) => [1 / logsOf(x, least).mean, least],
);

export default fit;
