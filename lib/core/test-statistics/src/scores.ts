import { sumBy } from "@ogive/core-hypothesis/sum";
import { meanGap, summaryOf } from "@ogive/core-hypothesis/summary";
import type { Input } from "@ogive/core-strided";
import { chiSquareTails } from "@ogive/core-null-distributions/chi-square";
import { SF } from "@ogive/core-tails";
import { joined, varyingRankingOf } from "@ogive/core-hypothesis/ranks";

/**
 * Ranks the samples together, and tests whether they have the same mean score. Dividing by the
 * scores' own variance allows for ties.
 *
 * @param name - what an error calls the values
 * @param scoreOf - the score of a rank among n values
 */
export function scoreTest(
  name: string,
  samples: Input[],
  scoreOf: (rank: number, n: number) => number,
): { pValue: number; statistic: number; df: number } {
  const { ranks } = varyingRankingOf(name, joined(samples));
  const scores = ranks.map((rank) => scoreOf(rank, ranks.length));
  const all = summaryOf(name, scores, 2);
  let end = 0;
  const between = sumBy(samples, ({ length }) => {
    const own = summaryOf(name, scores.subarray(end, (end += length)), 1);
    return length * meanGap(own, all) ** 2;
  });
  const [statistic, df] = [between / all.variance, samples.length - 1];
  return { pValue: chiSquareTails(statistic, df)(SF), statistic, df };
}
