import type { Group } from "@ogive/core-hypothesis/groups";
import { checkOrdered } from "@ogive/core-hypothesis/ranks";
import { sumBy } from "@ogive/core-hypothesis/sum";
import { meanGap, summaryOf } from "@ogive/core-hypothesis/summary";
import { chiSquareTest, type ChiSquareTest } from "@ogive/core-null-distributions/chi-square";
import type { Ranking } from "@ogive/core-ranking";

/**
 * Tests whether the groups have the same mean score. Dividing by the
 * scores' own variance allows for ties.
 *
 * @param name - what an error calls the values
 * @param ranking - of all the values together, one group after another
 * @param scoreOf - the score of a rank among n values
 */
export function scoreTest(
  name: string,
  ranking: Ranking,
  groups: Group[],
  scoreOf: (rank: number, n: number) => number,
): ChiSquareTest {
  const { ranks } = checkOrdered(name, ranking);
  const scores = ranks.map((rank) => scoreOf(rank, ranks.length));
  const pool = summaryOf(name, scores, 2);
  let end = 0;
  const between = sumBy(groups, ({ values: { length } }) => {
    const own = summaryOf(name, scores.subarray(end, (end += length)), 1);
    return length * meanGap(own, pool) ** 2;
  });
  return chiSquareTest(between / pool.variance, groups.length - 1);
}
