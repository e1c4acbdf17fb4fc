import { quantile } from "@ogive/dists-truncated-normal-quantile";
import { isValid } from "@ogive/dists-truncated-normal-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";
import { normalVariate } from "@ogive/random-variates";

function draw(rng: Rng, a: number, b: number, mu: number, sigma: number): number {
  if (mu < a || mu > b || b - a < sigma) return quantile(rng.uniform(), a, b, mu, sigma);
  // The interval holds over a third of the normal curve, so trying again is quick.
  for (;;) {
    const x = mu + sigma * normalVariate(rng);
    if (x >= a && x <= b) return x;
  }
}

/**
 * A random draw of a truncated normal variable, by rejection or by inversion.
 *
 * @param a - minimum, or -Infinity
 * @param b - maximum, above `a`, or Infinity
 * @param mu - mean before truncation
 * @param sigma - standard deviation before truncation, above 0
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(-1, 3, 0.5, 2);
 * const seeded = () => random.factory(-1, 3, 0.5, 2, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[a: number, b: number, mu: number, sigma: number]> = drawsOf(
  isValid,
  draw,
);

export default random;
