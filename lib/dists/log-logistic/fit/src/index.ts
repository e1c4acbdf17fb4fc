import { POSITIVE, type Fit, fitOf } from "@ogive/core-fitting";
import { logisticOf } from "@ogive/core-fitting/logistic";
import { byLogs } from "@ogive/core-fitting/logs";
import { isValid } from "@ogive/dists-log-logistic-support/valid";

/**
 * The maximum-likelihood fit of a log-logistic variable: the logistic fit of the logarithms.
 *
 * @param x - numbers above 0, not all equal
 * @param options - `skipNaN`, to leave out missing values
 * @returns `[shape, scale]`. It throws for other data, and where the likelihood has no maximum
 * @example
 * fit([1, 2, 4, 9]); // => [~2.007, ~2.877]
 * fit.factory({ skipNaN: true })([1, 2, 4, 9, NaN]); // => [~2.007, ~2.877]
 */
export const fit: Fit<[shape: number, scale: number]> = fitOf(POSITIVE, isValid, (data) =>
  byLogs(data, logisticOf),
);

export default fit;
