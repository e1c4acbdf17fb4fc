import { drawBinomial } from "@ogive/dists-binomial-random/formula";
import type { Rng } from "@ogive/random-generator";
import { discrepancy } from "@ogive/core-test-statistics/chi-square";

/** The share of samples with as large a statistic, among simulated ones and the one seen. */
export function simulatedPValue(
  statistic: number,
  n: number,
  expected: number[],
  iterations: number,
  rng: Rng,
): number {
  // The chance of each cell, given that a value fell in none before it.
  const chances = [...expected];
  for (let i = expected.length - 1, rest = 0; i >= 0; i--) {
    rest += expected[i];
    if (rest > 0) chances[i] /= rest;
  }
  // Equal statistics may differ in their last bits.
  const level = statistic * (1 - 1e-12);
  let asLarge = 1;
  for (let i = 0; i < iterations; i++) {
    let left = n;
    const counts = chances.map((chance) => {
      const count = drawBinomial(rng, left, chance);
      left -= count;
      return count;
    });
    if (discrepancy(counts, expected) >= level) asLarge++;
  }
  return asLarge / (iterations + 1);
}
