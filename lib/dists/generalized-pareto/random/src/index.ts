import { boxCox } from "@ogive/core-box-cox";
import { isValid } from "@ogive/dists-generalized-pareto-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";
import { exponentialVariate } from "@ogive/random-variates";

function draw(rng: Rng, mu: number, sigma: number, xi: number): number {
  return boxCox(exponentialVariate(rng), mu, sigma, xi);
}

/**
 * A random draw of a generalized Pareto variable, by inversion.
 *
 * @param mu - location
 * @param sigma - scale, above 0
 * @param xi - shape, where 0 is the exponential and one below 0 gives an upper end
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(1, 2, 0.1);
 * const seeded = () => random.factory(1, 2, 0.1, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[mu: number, sigma: number, xi: number]> = drawsOf(isValid, draw);

export default random;
