import { isValid } from "@ogive/dists-degenerate-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";

function draw(_rng: Rng, mu: number): number {
  return mu;
}

/**
 * A random draw of a degenerate variable, which is always μ.
 *
 * @param mu - the one value
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(3);
 * const seeded = () => random.factory(3, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[mu: number]> = drawsOf(isValid, draw);

export default random;
