import { POSITIVE, type Fit, fitOf } from "@ogive/core-fitting";
import { gumbelOf } from "@ogive/core-fitting/gumbel";
import { byLogs } from "@ogive/core-fitting/logs";
import { isValid } from "@ogive/dists-weibull-support/valid";

/**
 * The maximum-likelihood fit of a Weibull variable, whose logarithm is a Gumbel variable of minima.
 *
 * @param x - numbers above 0, not all equal
 * @param options - `skipNaN`, to leave out missing values
 * @returns `[k, scale]`. It throws for other data, and where the likelihood has no maximum
 * @example
 * fit([1, 2, 4, 9]); // => [~1.346, ~4.385]
 * fit.factory({ skipNaN: true })([1, 2, 4, 9, NaN]); // => [~1.346, ~4.385]
 */
export const fit: Fit<[k: number, scale: number]> = fitOf(POSITIVE, isValid, (data) =>
  byLogs(data, (logs) => gumbelOf(logs, true)),
);

export default fit;
