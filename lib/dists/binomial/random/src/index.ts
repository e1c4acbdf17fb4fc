import { exp, log, log1p } from "@ogive/core-elementary";
import { logpmf } from "@ogive/dists-binomial-pmf";
import { isValid } from "@ogive/dists-binomial-support";
import type { Rng } from "@ogive/random-generator";
import { samplerOf, sharedRng } from "@ogive/random-sampler";

function bySearch(rng: Rng, n: number, p: number): number {
  const odds = p / (1 - p);
  let mass = exp(n * log1p(-p));
  let k = 0;
  for (let u = rng.uniform() - mass; u > 0 && mass > 1e-20 && k < n; u -= mass) {
    mass *= (odds * (n - k)) / ++k;
  }
  return k;
}

/** Hörmann's BTRS (1993), with its constants. */
function byRejection(rng: Rng, n: number, p: number): number {
  const stdev = Math.sqrt(n * p * (1 - p));
  const b = 1.15 + 2.53 * stdev;
  const a = -0.0873 + 0.0248 * b + 0.01 * p;
  for (;;) {
    const u = rng.uniform() - 0.5;
    const v = rng.uniform();
    const margin = 0.5 - Math.abs(u);
    const k = Math.floor(((2 * a) / margin + b) * u + 0.5 + n * p);
    if (margin >= 0.07 && v <= 0.92 - 4.2 / b) return k;
    const height = (v * (2.83 + 5.1 / b) * stdev) / (a / (margin * margin) + b);
    if (log(height) <= logpmf(k, n, p) - logpmf(Math.floor((n + 1) * p), n, p)) return k;
  }
}

function draw(rng: Rng, n: number, p: number): number {
  if (p > 0.5) return n - draw(rng, n, 1 - p);
  return n * p < 10 ? bySearch(rng, n, p) : byRejection(rng, n, p);
}

/**
 * A random draw of a binomial variable, by inversion or, for a mean of 10 or more, by transformed
 * rejection.
 *
 * @param n - number of trials
 * @param p - probability of success, in [0, 1]
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(20, 0.2);
 * const seeded = () => random.factory(20, 0.2, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export function random(n: number, p: number): number {
  return isValid(n, p) ? draw(sharedRng(), n, p) : NaN;
}
random.factory = samplerOf(isValid, draw);

export default random;
