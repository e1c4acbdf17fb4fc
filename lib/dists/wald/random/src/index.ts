import { fromDeviate } from "@ogive/dists-wald-quantile/root";
import { isValid } from "@ogive/dists-wald-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";
import { normalVariate } from "@ogive/random-variates";

function draw(rng: Rng, mu: number, lambda: number): number {
  if (lambda === 0) return mu;
  const z = Math.abs(normalVariate(rng));
  const lesser = fromDeviate(-z, mu, lambda);
  return rng.uniform() * (1 + lesser / mu) < 1 ? lesser : fromDeviate(z, mu, lambda);
}

/**
 * A random draw of a Wald (inverse Gaussian) variable, by the method of Michael, Schucany and Haas
 * (1976).
 *
 * @param mu - mean, above 0
 * @param lambda - shape, at least 0, where 0 is a point mass at the mean
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(1.5, 4);
 * const seeded = () => random.factory(1.5, 4, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[mu: number, lambda: number]> = drawsOf(isValid, draw);

export default random;
