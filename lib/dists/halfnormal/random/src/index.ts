import { isValid } from "@ogive/dists-halfnormal-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";
import { normalVariate } from "@ogive/random-variates";

function draw(rng: Rng, sigma: number): number {
  return sigma * Math.abs(normalVariate(rng));
}

/**
 * A random draw of a half-normal variable, as the size of a normal draw.
 *
 * @param sigma - scale, above 0
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(2);
 * const seeded = () => random.factory(2, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[sigma: number]> = drawsOf(isValid, draw);

export default random;
