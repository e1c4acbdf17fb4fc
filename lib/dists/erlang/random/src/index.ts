import { isValid } from "@ogive/dists-erlang-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";
import { gammaAtRate } from "@ogive/random-variates/scaled";

function draw(rng: Rng, k: number, rate: number): number {
  return gammaAtRate(rng, k, rate);
}

/**
 * A random draw of an Erlang variable, from a gamma draw.
 *
 * @param k - number of stages, a whole number
 * @param rate - rate of each, above 0
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(3, 1.5);
 * const seeded = () => random.factory(3, 1.5, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[k: number, rate: number]> = drawsOf(isValid, draw);

export default random;
