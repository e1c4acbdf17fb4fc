import { atan2pi, sinpiNear } from "@ogive/core-elementary";
import { isValid } from "@ogive/dists-cosine-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";

function draw(rng: Rng, mu: number, s: number): number {
  const sine = Math.sqrt(rng.uniform()) * sinpiNear(0.5 - rng.uniform());
  const angle = atan2pi(Math.abs(sine), Math.sqrt((1 - sine) * (1 + sine)));
  return mu + s * (2 * Math.sign(sine) * angle);
}

/**
 * A random draw of a raised cosine variable, from the angle whose sine is one coordinate of a
 * random point in a disc.
 *
 * @param mu - centre
 * @param s - half-width, at least 0
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(1, 2);
 * const seeded = () => random.factory(1, 2, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[mu: number, s: number]> = drawsOf(isValid, draw);

export default random;
