import { exp, log } from "@ogive/core-elementary";
import { logpmf } from "@ogive/dists-poisson-pmf";
import type { Rng } from "@ogive/random-generator";

function bySearch(rng: Rng, mean: number): number {
  let mass = exp(-mean);
  let k = 0;
  for (let u = rng.uniform() - mass; u > 0 && mass > 1e-20; u -= mass) mass *= mean / ++k;
  return k;
}

/** Hörmann's PTRS (1993), with its constants. */
function byRejection(rng: Rng, mean: number): number {
  const b = 0.931 + 2.53 * Math.sqrt(mean);
  const a = -0.059 + 0.02483 * b;
  for (;;) {
    const u = rng.uniform() - 0.5;
    const v = rng.uniform();
    const margin = 0.5 - Math.abs(u);
    const k = Math.floor(((2 * a) / margin + b) * u + 0.43 + mean);
    if (margin >= 0.07 && v <= 0.9277 - 3.6224 / (b - 2)) return k;
    const height = (v * (1.1239 + 1.1328 / (b - 3.4))) / (a / (margin * margin) + b);
    if (log(height) <= logpmf(k, mean)) return k;
  }
}

export function poissonVariate(rng: Rng, mean: number): number {
  if (mean === Infinity) return mean;
  return mean < 10 ? bySearch(rng, mean) : byRejection(rng, mean);
}
