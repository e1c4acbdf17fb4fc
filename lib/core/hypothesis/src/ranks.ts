// What the tests by ranks share.
import type { Ranking } from "@ogive/core-ranking";
import type { Input } from "@ogive/core-strided";

/** Throws if all that a test calls `name` is tied. */
export function checkOrdered(name: string, ranking: Ranking): Ranking {
  if (ranking.ties[0] !== ranking.ranks.length) return ranking;
  throw new RangeError(`${name} is constant, so the test has no order to go by`);
}

/** The values of several samples, one after another. */
export function joined(samples: Input[]): Float64Array {
  const all = new Float64Array(samples.reduce((n, { length }) => n + length, 0));
  let start = 0;
  for (const sample of samples) {
    all.set(sample, start);
    start += sample.length;
  }
  return all;
}
