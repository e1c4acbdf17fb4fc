import { times } from "@ogive/core-elementary";
import { isValid } from "@ogive/dists-noncentral-f-support/valid";
import { poissonVariate } from "@ogive/dists-poisson-random/formula";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";
import { varianceRatio } from "@ogive/random-variates/scaled";

function draw(rng: Rng, d1: number, d2: number, lambda: number): number {
  const raised = d1 + 2 * poissonVariate(rng, lambda / 2);
  return times(varianceRatio(rng, raised, d2), raised / d1);
}

/**
 * A random draw of a noncentral F variable, as an F draw with its first degrees of freedom raised
 * by a Poisson draw.
 *
 * @param d1 - numerator degrees of freedom, above 0
 * @param d2 - denominator degrees of freedom, above 0
 * @param lambda - noncentrality, at least 0
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(5, 12, 3);
 * const seeded = () => random.factory(5, 12, 3, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[d1: number, d2: number, lambda: number]> = drawsOf(isValid, draw);

export default random;
