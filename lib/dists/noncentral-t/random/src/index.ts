import { isValid } from "@ogive/dists-noncentral-t-support/valid";
import { studentized } from "@ogive/dists-t-random/formula";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";
import { normalVariate } from "@ogive/random-variates";

function draw(rng: Rng, v: number, delta: number): number {
  return studentized(rng, delta + normalVariate(rng), v);
}

/**
 * A random draw of a noncentral t variable, as a shifted normal draw over the root of a gamma draw.
 *
 * @param v - degrees of freedom, above 0, or Infinity
 * @param delta - noncentrality, at most 1e150 in size
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(10, 1.5);
 * const seeded = () => random.factory(10, 1.5, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[v: number, delta: number]> = drawsOf(isValid, draw);

export default random;
