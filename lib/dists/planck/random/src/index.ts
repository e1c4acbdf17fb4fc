import { isValid } from "@ogive/dists-planck-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";
import { exponentialVariate } from "@ogive/random-variates";

function draw(rng: Rng, lambda: number): number {
  return Math.floor(exponentialVariate(rng) / lambda);
}

/**
 * A random draw of a Planck (discrete exponential) variable, by inversion.
 *
 * @param lambda - rate, above 0
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(0.7);
 * const seeded = () => random.factory(0.7, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[lambda: number]> = drawsOf(isValid, draw);

export default random;
