import { quantile } from "@ogive/dists-arcsine-quantile";
import { isValid } from "@ogive/dists-arcsine-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";

function draw(rng: Rng, a: number, b: number): number {
  return quantile(rng.uniform(), a, b);
}

/**
 * A random draw of an arcsine variable, by inversion.
 *
 * @param a - minimum
 * @param b - maximum, above `a`
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(0, 4);
 * const seeded = () => random.factory(0, 4, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[a: number, b: number]> = drawsOf(isValid, draw);

export default random;
