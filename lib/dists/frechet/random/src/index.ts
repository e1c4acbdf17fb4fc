import { log, scaledExp } from "@ogive/core-elementary";
import { isValid } from "@ogive/dists-frechet-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";
import { exponentialVariate } from "@ogive/random-variates";

function draw(rng: Rng, alpha: number, s: number, m: number): number {
  return m + scaledExp(-log(exponentialVariate(rng)) / alpha, s);
}

/**
 * A random draw of a Fréchet variable, by inversion.
 *
 * @param alpha - shape, above 0
 * @param s - scale, above 0
 * @param m - minimum
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(3, 2, 1);
 * const seeded = () => random.factory(3, 2, 1, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[alpha: number, s: number, m: number]> = drawsOf(isValid, draw);

export default random;
