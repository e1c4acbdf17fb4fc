import { comomentsOf } from "@ogive/core-accumulate/comoments";
import { sumBy } from "@ogive/core-hypothesis/sum";
import type { Ranking } from "@ogive/core-ranking";
import { pearson } from "./pairs.js";

/** Rho, which is Pearson's r of the ranks. */
export function spearman(x: Ranking, y: Ranking): number {
  return pearson(comomentsOf(x.ranks, y.ranks));
}

/** Counts of ranks, which give the count below any rank in log n steps (Fenwick 1994). */
class Tally {
  private readonly tree: Int32Array;

  constructor(n: number) {
    this.tree = new Int32Array(n + 1);
  }

  add(rank: number): void {
    for (let i = rank; i < this.tree.length; i += i & -i) this.tree[i]++;
  }

  atMost(rank: number): number {
    let count = 0;
    for (let i = rank; i > 0; i &= i - 1) count += this.tree[i];
    return count;
  }
}

/** Kendall's score: the pairs that `x` and `y` order alike, less those that they order oppositely. */
export function concordance(x: Ranking, y: Ranking): number {
  const n = x.order.length;
  // Average ranks that differ do so by at least 1, so their whole parts differ too.
  const ranks = x.order.map((i) => Math.floor(y.ranks[i]));
  const earlier = new Tally(n);
  let score = 0;
  for (let i = 0, added = 0; i < n; i++) {
    // Values that tie in x wait until their run is over, so that they do not count each other.
    if (x.ranks[x.order[added]] !== x.ranks[x.order[i]]) {
      while (added < i) earlier.add(ranks[added++]);
    }
    score += earlier.atMost(ranks[i] - 1) - (added - earlier.atMost(ranks[i]));
  }
  return score;
}

/** The number of pairs of values that differ. */
export function untiedPairs({ ranks: { length: n }, ties }: Ranking): number {
  return (n * (n - 1) - sumBy(ties, (t) => t * (t - 1))) / 2;
}

/** Tau-b, which allows for ties. */
export function kendall(x: Ranking, y: Ranking, score = concordance(x, y)): number {
  return score / Math.sqrt(untiedPairs(x) * untiedPairs(y));
}
