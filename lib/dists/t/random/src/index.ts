import { isValid } from "@ogive/dists-t-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";
import { normalVariate } from "@ogive/random-variates";
import { studentized } from "./formula.js";

function draw(rng: Rng, v: number): number {
  return studentized(rng, normalVariate(rng), v);
}

/**
 * A random draw of a Student's t variable, as a normal draw over the root of a gamma draw.
 *
 * @param v - degrees of freedom, above 0, or Infinity
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(5);
 * const seeded = () => random.factory(5, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[v: number]> = drawsOf(isValid, draw);

export default random;
