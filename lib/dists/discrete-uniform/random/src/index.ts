import { rare } from "@ogive/core-domain";
import { isValid } from "@ogive/dists-discrete-uniform-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";

const RANGE = 2 ** 53;

/** For more values than one uniform number can tell apart: a fraction of 159 bits picks one. */
function drawWide(rng: Rng, a: bigint, b: bigint): number {
  let fraction = 0n;
  for (let i = 0; i < 3; i++) {
    fraction = (fraction << 53n) + BigInt(Math.floor(rng.uniform() * RANGE));
  }
  return Number(a + ((fraction * (b - a + 1n)) >> 159n));
}

function draw(rng: Rng, a: number, b: number): number {
  if (b - a >= RANGE) return rare(drawWide(rng, BigInt(a), BigInt(b)));
  const count = b - a + 1;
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
