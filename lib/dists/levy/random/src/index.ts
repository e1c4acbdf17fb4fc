import { isValid } from "@ogive/dists-levy-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";
import { normalVariate } from "@ogive/random-variates";

function draw(rng: Rng, mu: number, c: number): number {
  const z = normalVariate(rng);
  return mu + c / (z * z);
}

/**
 * A random draw of a Lévy variable, as μ + c / Z² for a normal Z.
 *
 * @param mu - location
 * @param c - scale, above 0
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(10, 2);
 * const seeded = () => random.factory(10, 2, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[mu: number, c: number]> = drawsOf(isValid, draw);

export default random;
