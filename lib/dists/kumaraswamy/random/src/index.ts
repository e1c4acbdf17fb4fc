import { quantile } from "@ogive/dists-kumaraswamy-quantile";
import { isValid } from "@ogive/dists-kumaraswamy-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";

function draw(rng: Rng, a: number, b: number): number {
  return quantile(rng.uniform(), a, b);
}

/**
 * A random draw of a Kumaraswamy variable, by inversion.
 *
 * @param a - first shape, above 0
 * @param b - second shape, above 0
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(2, 3);
 * const seeded = () => random.factory(2, 3, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[a: number, b: number]> = drawsOf(isValid, draw);

export default random;
