import { stretchOf } from "@ogive/dists-skew-normal-support/slant";
import { isValid } from "@ogive/dists-skew-normal-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";
import { normalVariate } from "@ogive/random-variates";

function draw(rng: Rng, xi: number, omega: number, alpha: number): number {
  const stretch = stretchOf(alpha);
  const folded = Math.abs(normalVariate(rng));
  return xi + omega * ((alpha / stretch) * folded + normalVariate(rng) / stretch);
}

/**
 * A random draw of a skew-normal variable, from two normal draws (Henze 1986).
 *
 * @param xi - location
 * @param omega - scale, above 0
 * @param alpha - slant, where 0 is the normal
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(1, 2, 3);
 * const seeded = () => random.factory(1, 2, 3, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[xi: number, omega: number, alpha: number]> = drawsOf(isValid, draw);

export default random;
