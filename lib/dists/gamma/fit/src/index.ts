import { type Fit, fitOf, POSITIVE } from "@ogive/core-fitting";
import { jensenGap } from "@ogive/core-fitting/gap";
import { rootNear } from "@ogive/core-roots/bracket";
import { isValid } from "@ogive/dists-gamma-support/valid";
import { logMinusDigamma } from "@ogive/special-digamma/formula";

/**
 * The maximum-likelihood fit of a gamma variable.
 *
 * The shape a solves ln a − ψ(a) = ln mean(x) − mean(ln x).
 *
 * @param x - numbers above 0, not all equal
 * @param options - `skipNaN`, to leave out missing values
 * @returns `[shape, rate]`. It throws for other data, and where the likelihood has no maximum
 * @example
 * fit([1, 2, 4, 9]); // => [~1.725, ~0.4311]
 * fit.factory({ skipNaN: true })([1, 2, 4, 9, NaN]); // => [~1.725, ~0.4311]
 */
export const fit: Fit<[shape: number, rate: number]> = fitOf(POSITIVE, isValid, (data) => {
  const gap = jensenGap(data);
  const shape = rootNear((a) => logMinusDigamma(a) - gap, 0.6 / gap);
  return [shape, shape / data.mean];
});

export default fit;
