import { type Fit, fitOf, PROPORTIONS } from "@ogive/core-fitting";
import { isValid } from "@ogive/dists-beta-support/valid";
import { shapesOf } from "./shapes.js";

/**
 * The maximum-likelihood fit of a beta variable on [0, 1].
 *
 * @param x - numbers above 0 and below 1, not all equal
 * @param options - `skipNaN`, to leave out missing values
 * @returns `[alpha, beta]`. It throws for other data, and where the likelihood has no maximum
 * @example
 * fit([0.1, 0.2, 0.4, 0.7]); // => [~1.442, ~2.633]
 * fit.factory({ skipNaN: true })([0.1, 0.2, 0.4, 0.7, NaN]); // => [~1.442, ~2.633]
 */
export const fit: Fit<[alpha: number, beta: number]> = fitOf(PROPORTIONS, isValid, shapesOf);

export default fit;
