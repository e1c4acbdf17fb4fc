import { isValid } from "@ogive/dists-bernoulli-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";

function draw(rng: Rng, p: number): number {
  return +(rng.uniform() < p);
}

/**
 * A random draw of a Bernoulli variable.
 *
 * @param p - probability of a 1, in [0, 1]
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(0.3);
 * const seeded = () => random.factory(0.3, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[p: number]> = drawsOf(isValid, draw);

export default random;
