import { logUniformQuantile } from "@ogive/dists-log-uniform-quantile/formula";
import { isValid } from "@ogive/dists-log-uniform-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";

function draw(rng: Rng, a: number, b: number): number {
  return logUniformQuantile(rng.uniform(), a, b, false);
}

/**
 * A random draw of a log-uniform variable, by inversion.
 *
 * @param a - minimum, above 0
 * @param b - maximum, above `a`
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(1, 20);
 * const seeded = () => random.factory(1, 20, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[a: number, b: number]> = drawsOf(isValid, draw);

export default random;
