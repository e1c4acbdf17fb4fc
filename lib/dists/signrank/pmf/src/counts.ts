import { maxRankSum } from "@ogive/dists-signrank-support/moments";

/** Up to this many observations, the whole table takes under 20 million additions. */
const MAX_RANKS = 500;

/** With more, only sums up to this are counted. */
const MAX_SUM = 4000;

interface Table {
  ranks: number;
  ways: Float64Array;
  waysUpTo: Float64Array;
}

/** Calls with one n come in runs, so the last table is kept. */
let last: Table | undefined;

function tableOf(ranks: number): Table {
  const length = 1 + (ranks > MAX_RANKS ? MAX_SUM : Math.floor(maxRankSum(ranks) / 2));
  const ways = new Float64Array(length);
  ways[0] = 1;
  for (let rank = 1; rank <= ranks; rank++) {
    for (let k = Math.min(maxRankSum(rank), length - 1); k >= rank; k--) ways[k] += ways[k - rank];
  }
  let sum = 0;
  return { ranks, ways, waysUpTo: ways.map((count) => (sum += count)) };
}

/** The number of sets of ranks whose sum is k, or at most k. Undefined beyond the table. */
export function waysTo(k: number, n: number, cumulative: boolean): number | undefined {
  if (n > MAX_RANKS && k > MAX_SUM) return undefined;
  const ranks = Math.min(n, MAX_SUM);
  if (last?.ranks !== ranks) last = tableOf(ranks);
  return (cumulative ? last.waysUpTo : last.ways)[k];
}
