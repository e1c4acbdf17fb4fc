import { quantile } from "@ogive/dists-triangular-quantile";
import { isValid } from "@ogive/dists-triangular-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";

function draw(rng: Rng, a: number, b: number, c: number): number {
  return quantile(rng.uniform(), a, b, c);
}

/**
 * A random draw of a triangular variable, by inversion.
 *
 * @param a - minimum
 * @param b - maximum, above `a`
 * @param c - mode, in [a, b]
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(2, 4, 2.5);
 * const seeded = () => random.factory(2, 4, 2.5, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[a: number, b: number, c: number]> = drawsOf(isValid, draw);

export default random;
