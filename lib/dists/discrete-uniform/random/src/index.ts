import { rare } from "@ogive/core-domain";
import { isValid } from "@ogive/dists-discrete-uniform-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";

const RANGE = 2 ** 53;

function draw(rng: Rng, a: number, b: number): number {
  const count = b - a + 1;
  if (count > RANGE) return Math.floor(a + (b - a) * rng.uniform());
  // Each value takes the same number of the generator's outputs, and the rest are drawn again.
  const each = Math.floor((RANGE - 1) / count) || 1;
  const k = Math.floor(Math.floor(rng.uniform() * RANGE) / each);
  return k < count ? a + k : rare(draw(rng, a, b));
}

/**
 * A random draw of a discrete uniform variable, with every value exactly as likely.
 *
 * @param a - minimum, an integer
 * @param b - maximum, an integer of at least `a`
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(1, 6);
 * const seeded = () => random.factory(1, 6, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[a: number, b: number]> = drawsOf(isValid, draw);

export default random;
