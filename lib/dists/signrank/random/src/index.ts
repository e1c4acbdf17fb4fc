import { quantile } from "@ogive/dists-signrank-quantile";
import { sumAtDeviate } from "@ogive/dists-signrank-quantile/guess";
import { signrankVariance } from "@ogive/dists-signrank-support/moments";
import { isValid } from "@ogive/dists-signrank-support/valid";
import type { Rng } from "@ogive/random-generator";
import { byInversion, drawsOf, type Random } from "@ogive/random-sampler";
import { normalVariate } from "@ogive/random-variates";

function draw(rng: Rng, n: number): number {
  if (n > 1000) return Math.round(sumAtDeviate(normalVariate(rng), n));
  let sum = 0;
  for (let rank = 1, coins = 0; rank <= n; rank++, coins >>>= 1) {
    if (rank % 32 === 1) coins = rng.uniform() * 2 ** 32;
    sum += (coins & 1) * rank;
  }
  return sum;
}

/**
 * A random draw of a Wilcoxon signed-rank variable, by tossing a coin for each rank.
 *
 * Past 1000 ranks it corrects a normal draw instead, whose cdf is then within 1e-9 of the true one.
 *
 * @param n - number of observations, a whole number up to 1e100
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(10);
 * const seeded = () => random.factory(10, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[n: number]> = drawsOf(
  isValid,
  draw,
  byInversion(quantile, signrankVariance),
);

export default random;
