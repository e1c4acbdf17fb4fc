import { exp, log, log1p } from "@ogive/core-elementary";
import { logpmf } from "@ogive/dists-binomial-pmf";
import type { Rng } from "@ogive/random-generator";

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

export function drawBinomial(rng: Rng, n: number, p: number): number {
  if (p > 0.5) return n - drawBinomial(rng, n, 1 - p);
  return n * p < 10 ? bySearch(rng, n, p) : byRejection(rng, n, p);
}
