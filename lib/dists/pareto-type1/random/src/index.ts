import { scaledExp } from "@ogive/core-elementary";
import { isValid } from "@ogive/dists-pareto-type1-support";
import type { Rng } from "@ogive/random-generator";
import { samplerOf, sharedRng } from "@ogive/random-sampler";
import { exponentialVariate } from "@ogive/random-variates";

function draw(rng: Rng, alpha: number, minimum: number): number {
  return scaledExp(exponentialVariate(rng) / alpha, minimum);
}

/**
 * A random draw of a Pareto variable, by inversion.
 *
 * @param alpha - shape, above 0
 * @param minimum - least value, above 0
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(3, 2);
 * const seeded = () => random.factory(3, 2, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export function random(alpha: number, minimum: number): number {
  return isValid(alpha, minimum) ? draw(sharedRng(), alpha, minimum) : NaN;
}
random.factory = samplerOf(isValid, draw);

export default random;
