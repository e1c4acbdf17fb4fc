import { exp } from "@ogive/core-elementary";
import { isValid } from "@ogive/dists-chi-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";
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
export const random: Random<[k: number]> = drawsOf(isValid, draw);

export default random;
