import { log, scaledExp } from "@ogive/core-elementary";
import { isValid } from "@ogive/dists-frechet-support";
import type { Rng } from "@ogive/random-generator";
import { samplerOf, sharedRng } from "@ogive/random-sampler";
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
export function random(alpha: number, s: number, m: number): number {
  return isValid(alpha, s, m) ? draw(sharedRng(), alpha, s, m) : NaN;
}
random.factory = samplerOf(isValid, draw);

export default random;
