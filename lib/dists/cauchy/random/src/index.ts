import { isValid } from "@ogive/dists-cauchy-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";
import { normalVariate } from "@ogive/random-variates";

function draw(rng: Rng, x0: number, gamma: number): number {
  return x0 + gamma * (normalVariate(rng) / normalVariate(rng));
}

/**
 * A random draw of a Cauchy variable, as a ratio of normal draws.
 *
 * @param x0 - location
 * @param gamma - scale, above 0
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(1, 2);
 * const seeded = () => random.factory(1, 2, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[x0: number, gamma: number]> = drawsOf(isValid, draw);

export default random;
