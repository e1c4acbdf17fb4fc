import { scaledExp } from "@ogive/core-elementary";
import { isValid } from "@ogive/dists-pareto-type1-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";
import { exponentialVariate } from "@ogive/random-variates";

function draw(rng: Rng, alpha: number, minimum: number): number {
  return scaledExp(exponentialVariate(rng) / alpha, minimum);
}

/**
 * A random draw of a Pareto variable, by inversion.
 *
 * @param alpha - shape, above 0
 * @param minimum - least value, above 0
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(3, 2);
 * const seeded = () => random.factory(3, 2, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[alpha: number, minimum: number]> = drawsOf(isValid, draw);

export default random;
