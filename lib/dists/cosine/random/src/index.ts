import { isValid } from "@ogive/dists-cosine-support";
import type { Rng } from "@ogive/random-generator";
import { samplerOf, sharedRng } from "@ogive/random-sampler";

function draw(rng: Rng, mu: number, s: number): number {
  const sine = Math.sqrt(rng.uniform()) * Math.cos(Math.PI * rng.uniform());
  return mu + s * (Math.asin(sine) / (Math.PI / 2));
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
export function random(mu: number, s: number): number {
  return isValid(mu, s) ? draw(sharedRng(), mu, s) : NaN;
}
random.factory = samplerOf(isValid, draw);

export default random;
