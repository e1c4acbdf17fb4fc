import { isValid } from "@ogive/dists-degenerate-support";
import type { Rng } from "@ogive/random-generator";
import { samplerOf, sharedRng } from "@ogive/random-sampler";

function draw(_rng: Rng, mu: number): number {
  return mu;
}

/**
 * A random draw of a degenerate variable, which is always μ.
 *
 * @param mu - the one value
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(3);
 * const seeded = () => random.factory(3, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export function random(mu: number): number {
  return isValid(mu) ? draw(sharedRng(), mu) : NaN;
}
random.factory = samplerOf(isValid, draw);

export default random;
