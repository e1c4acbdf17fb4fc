import { exp } from "@ogive/core-elementary";
import { isValid } from "@ogive/dists-chi-support";
import type { Rng } from "@ogive/random-generator";
import { samplerOf, sharedRng } from "@ogive/random-sampler";
import { gammaVariate, logGammaVariate } from "@ogive/random-variates";

function draw(rng: Rng, k: number): number {
  return (
    Math.SQRT2 *
    (k < 2 ? exp(logGammaVariate(rng, Math.abs(k) / 2) / 2) : Math.sqrt(gammaVariate(rng, k / 2)))
  );
}

/**
 * A random draw of a chi variable, from a gamma draw.
 *
 * @param k - degrees of freedom, at least 0
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(3);
 * const seeded = () => random.factory(3, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export function random(k: number): number {
  return isValid(k) ? draw(sharedRng(), k) : NaN;
}
random.factory = samplerOf(isValid, draw);

export default random;
