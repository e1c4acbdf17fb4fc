import type { Significance } from "@ogive/core-hypothesis/result";
import { simulatedSignificance } from "@ogive/core-hypothesis/simulation";
import { totalOf } from "@ogive/core-hypothesis/sum";
import { discrepancy } from "@ogive/core-test-statistics/chi-square";
import { drawBinomial } from "@ogive/dists-binomial-random/formula";
import type { Rng } from "@ogive/random-generator";
import type { Cells } from "./expected.js";

/** The share of samples with at least as large a statistic. */
export function simulated(
  statistic: number,
  { observed, expected }: Cells,
  iterations: number,
  rng: Rng,
): Significance {
  const n = totalOf(observed);
  // The chance of each cell, given that a value fell in none before it.
  const chances = [...expected];
  for (let i = expected.length - 1, rest = 0; i >= 0; i--) {
    rest += expected[i];
    if (rest > 0) chances[i] /= rest;
  }
  // Equal statistics may differ in their last bits.
  const level = statistic * (1 - 1e-12);
  return simulatedSignificance(iterations, () => {
    let left = n;
    const counts = chances.map((chance) => {
      const count = drawBinomial(rng, left, chance);
      left -= count;
      return count;
    });
    return discrepancy(counts, expected) >= level;
  });
}
