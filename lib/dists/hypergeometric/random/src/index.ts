import { clamp } from "@ogive/core-domain";
import { log } from "@ogive/core-elementary";
import { Urn } from "@ogive/dists-hypergeometric-pmf/urn";
import { quantile } from "@ogive/dists-hypergeometric-quantile";
import { support } from "@ogive/dists-hypergeometric-support";
import {
  hypergeometricMode,
  hypergeometricVariance,
} from "@ogive/dists-hypergeometric-support/moments";
import { isValid } from "@ogive/dists-hypergeometric-support/valid";
import type { Rng } from "@ogive/random-generator";
import { byInversion, drawsOf, type Random } from "@ogive/random-sampler";

/** Up to this many, drawing the members one by one is faster. */
const FEW = 100;

/** Which of the marked and the drawn is the sample makes no difference to the count. */
function oneByOne(rng: Rng, N: number, fewer: number, more: number): number {
  let k = 0;
  for (let i = 0; i < fewer; i++) k += +(rng.uniform() * (N - i) < more - k);
  return k;
}

function draw(rng: Rng, N: number, K: number, n: number): number {
  if (Math.min(K, n) <= FEW) return oneByOne(rng, N, Math.min(K, n), Math.max(K, n));
  const [low, high] = support(N, K, n);
  if (low === high) return low;
  const centre = n * (K / N) + 0.5;
  // The constants are 2 √(2 / e) and 3 − 2 √(3 / e), rounded up.
  const width = 1.7155278 * Math.sqrt(hypergeometricVariance(N, K, n) + 0.5) + 0.8989162;
  // With a spread finer than the doubles there, nothing is left to chance.
  if (centre + width === centre) return clamp(Math.floor(centre), low, high);
  const urn = new Urn(N, K, n);
  const logTop = urn.term(clamp(hypergeometricMode(N, K, n), low, high), 1, true);
  for (;;) {
    const u = rng.uniform();
    const k = Math.floor(centre + (width * (rng.uniform() - 0.5)) / u);
    if (k >= low && k <= high && !(2 * log(u) > urn.term(k, 1, true) - logTop)) return k;
  }
}

/**
 * A random draw of a hypergeometric variable, by Stadlober's ratio of uniforms (1990).
 *
 * @param N - size of the population
 * @param K - number of marked members, at most `N`
 * @param n - number drawn, at most `N`
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(30, 12, 9);
 * const seeded = () => random.factory(30, 12, 9, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[N: number, K: number, n: number]> = drawsOf(
  isValid,
  draw,
  byInversion(quantile, hypergeometricVariance),
);

export default random;
