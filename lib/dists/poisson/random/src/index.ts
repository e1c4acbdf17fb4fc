import { quantile } from "@ogive/dists-poisson-quantile";
import { isValid } from "@ogive/dists-poisson-support/valid";
import type { Rng } from "@ogive/random-generator";
import { byInversion, drawsOf, type Random } from "@ogive/random-sampler";
import { poissonVariate } from "./formula.js";

function draw(rng: Rng, lambda: number): number {
  return poissonVariate(rng, lambda);
}

/**
 * A random draw of a Poisson variable, by inversion or by transformed rejection.
 *
 * @param lambda - mean, at least 0
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(4.2);
 * const seeded = () => random.factory(4.2, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[lambda: number]> = drawsOf(
  isValid,
  draw,
  byInversion(quantile, (lambda) => lambda),
);

export default random;
