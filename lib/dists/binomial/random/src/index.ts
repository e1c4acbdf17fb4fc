import { quantile } from "@ogive/dists-binomial-quantile";
import { isValid } from "@ogive/dists-binomial-support/valid";
import { byInversion, drawsOf, type Random } from "@ogive/random-sampler";
import { drawBinomial } from "./formula.js";

/**
 * A random draw of a binomial variable, by inversion or by transformed rejection.
 *
 * @param n - number of trials
 * @param p - probability of success, in [0, 1]
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(20, 0.2);
 * const seeded = () => random.factory(20, 0.2, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[n: number, p: number]> = drawsOf(
  isValid,
  drawBinomial,
  byInversion(quantile, (n, p) => n * p * (1 - p)),
);

export default random;
