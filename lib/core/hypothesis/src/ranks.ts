// What the tests by ranks share.
import { type Ranking, rankingOf } from "@ogive/core-ranking";
import type { Input } from "@ogive/core-strided";

/** The ranking of what a test calls `name`, which must vary. */
export function varyingRankingOf(name: string, x: Input): Ranking {
  const ranking = rankingOf(x);
  if (ranking.ties[0] !== x.length) return ranking;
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
