import { isValid } from "@ogive/dists-betaprime-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";
import { oddsVariate } from "@ogive/random-variates";

function draw(rng: Rng, alpha: number, beta: number): number {
  return oddsVariate(rng, alpha, beta);
}

/**
 * A random draw of a beta prime variable, as a ratio of gamma draws.
 *
 * @param alpha - first shape, above 0
 * @param beta - second shape, above 0
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(2, 3);
 * const seeded = () => random.factory(2, 3, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[alpha: number, beta: number]> = drawsOf(isValid, draw);

export default random;
