import { quantile } from "@ogive/dists-laplace-quantile";
import { isValid } from "@ogive/dists-laplace-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";

function draw(rng: Rng, mu: number, b: number): number {
  return quantile(rng.uniform(), mu, b);
}

/**
 * A random draw of a Laplace variable, by inversion.
 *
 * @param mu - location
 * @param b - scale, above 0
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(1, 2);
 * const seeded = () => random.factory(1, 2, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[mu: number, b: number]> = drawsOf(isValid, draw);

export default random;
