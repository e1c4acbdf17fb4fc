import { quantile } from "@ogive/dists-beta-binomial-quantile";
import { betaBinomialVariance } from "@ogive/dists-beta-binomial-support/moments";
import { isValid } from "@ogive/dists-beta-binomial-support/valid";
import { drawBinomial } from "@ogive/dists-binomial-random/formula";
import type { Rng } from "@ogive/random-generator";
import { byInversion, drawsOf, type Random } from "@ogive/random-sampler";
import { oddsVariate } from "@ogive/random-variates";

function draw(rng: Rng, n: number, alpha: number, beta: number): number {
  // The rarer outcome is drawn, since a chance near 1 has lost digits.
  const odds = oddsVariate(rng, alpha, beta);
  return odds < 1
    ? drawBinomial(rng, n, odds / (1 + odds))
    : n - drawBinomial(rng, n, 1 / (1 + odds));
}

/**
 * A random draw of a beta-binomial variable, as a binomial draw with a beta chance.
 *
 * @param n - number of trials, a whole number
 * @param alpha - first shape of the chance of success, above 0
 * @param beta - second shape, above 0
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(12, 2, 3);
 * const seeded = () => random.factory(12, 2, 3, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[n: number, alpha: number, beta: number]> = drawsOf(
  isValid,
  draw,
  byInversion(quantile, betaBinomialVariance),
);

export default random;
