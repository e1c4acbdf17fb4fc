import { log, scaledExp } from "@ogive/core-elementary";
import { isValid } from "@ogive/dists-weibull-support";
import type { Rng } from "@ogive/random-generator";
import { samplerOf, sharedRng } from "@ogive/random-sampler";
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
export function random(k: number, scale: number): number {
  return isValid(k, scale) ? draw(sharedRng(), k, scale) : NaN;
}
random.factory = samplerOf(isValid, draw);

export default random;
