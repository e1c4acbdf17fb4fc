import { log, scaledExp } from "@ogive/core-elementary";
import { isValid } from "@ogive/dists-weibull-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";
import { exponentialVariate } from "@ogive/random-variates";

function draw(rng: Rng, k: number, scale: number): number {
  return scaledExp(log(exponentialVariate(rng)) / k, scale);
}

/**
 * A random draw of a Weibull variable, by inversion.
 *
 * @param k - shape, above 0
 * @param scale - scale, above 0
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(2, 3);
 * const seeded = () => random.factory(2, 3, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[k: number, scale: number]> = drawsOf(isValid, draw);

export default random;
