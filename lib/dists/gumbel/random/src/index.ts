import { log } from "@ogive/core-elementary";
import { isValid } from "@ogive/dists-gumbel-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";
import { exponentialVariate } from "@ogive/random-variates";

function draw(rng: Rng, mu: number, beta: number): number {
  return mu - beta * log(exponentialVariate(rng));
}

/**
 * A random draw of a Gumbel variable, by inversion.
 *
 * @param mu - location
 * @param beta - scale, above 0
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(1, 3);
 * const seeded = () => random.factory(1, 3, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[mu: number, beta: number]> = drawsOf(isValid, draw);

export default random;
