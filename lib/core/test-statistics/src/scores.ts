import type { Group } from "@ogive/core-hypothesis/groups";
import { varyingRankingOf } from "@ogive/core-hypothesis/ranks";
import { sumBy } from "@ogive/core-hypothesis/sum";
import { meanGap, summaryOf } from "@ogive/core-hypothesis/summary";
import { chiSquareTest, type ChiSquareTest } from "@ogive/core-null-distributions/chi-square";
import type { Input } from "@ogive/core-strided";

/**
 * Ranks all values together, and tests whether the groups have the same mean score. Dividing by the
 * scores' own variance allows for ties.
 *
 * @param name - what an error calls the values
 * @param all - one for each value of the groups, in their order
 * @param scoreOf - the score of a rank among n values
 */
export function scoreTest(
  name: string,
  all: Input,
  groups: Group[],
  scoreOf: (rank: number, n: number) => number,
): ChiSquareTest {
  const { ranks } = varyingRankingOf(name, all);
  const scores = ranks.map((rank) => scoreOf(rank, ranks.length));
  const pool = summaryOf(name, scores, 2);
  let end = 0;
  const between = sumBy(groups, ({ values: { length } }) => {
    const own = summaryOf(name, scores.subarray(end, (end += length)), 1);
    return length * meanGap(own, pool) ** 2;
  });
  return chiSquareTest(between / pool.variance, groups.length - 1);
}
