import { isValid } from "@ogive/dists-rayleigh-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";
import { exponentialVariate } from "@ogive/random-variates";

function draw(rng: Rng, sigma: number): number {
  return sigma * Math.sqrt(2 * exponentialVariate(rng));
}

/**
 * A random draw of a Rayleigh variable, by inversion.
 *
 * @param sigma - scale, at least 0
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(2);
 * const seeded = () => random.factory(2, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[sigma: number]> = drawsOf(isValid, draw);

export default random;
