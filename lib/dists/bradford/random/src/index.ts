import { quantile } from "@ogive/dists-bradford-quantile";
import { isValid } from "@ogive/dists-bradford-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";

function draw(rng: Rng, c: number): number {
  return quantile(rng.uniform(), c);
}

/**
 * A random draw of a Bradford variable, by inversion.
 *
 * @param c - shape, above 0
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(3);
 * const seeded = () => random.factory(3, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[c: number]> = drawsOf(isValid, draw);

export default random;
