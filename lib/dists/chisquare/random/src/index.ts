import { isValid } from "@ogive/dists-chisquare-support";
import { draw as gammaDraw } from "@ogive/dists-gamma-random/draw";
import type { Rng } from "@ogive/random-generator";
import { samplerOf, sharedRng } from "@ogive/random-sampler";

function draw(rng: Rng, k: number): number {
  return gammaDraw(rng, k / 2, 0.5);
}

/**
 * A random draw of a chi-square variable, from a gamma draw.
 *
 * @param k - degrees of freedom, at least 0
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(5);
 * const seeded = () => random.factory(5, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export function random(k: number): number {
  return isValid(k) ? draw(sharedRng(), k) : NaN;
}
random.factory = samplerOf(isValid, draw);

export default random;
