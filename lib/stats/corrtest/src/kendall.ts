import { concordance, kendall, untiedPairs } from "@ogive/core-association/by-rank";
import { significanceOf, tailsAt } from "@ogive/core-hypothesis/inference";
import type { Sided } from "@ogive/core-hypothesis/options";
import { sumBy } from "@ogive/core-hypothesis/sum";
import { symmetricTails } from "@ogive/core-null-distributions/discrete";
import { NORMAL } from "@ogive/core-null-distributions/normal";
import type { Ranking } from "@ogive/core-ranking";
import type { Association } from "@ogive/core-test-statistics/correlation";
import { exactnessOf, type Limits } from "./exactness.js";

/** The least chance is 1 / n!, which must not underflow. */
const LIMITS: Limits = { usual: 49, most: 150 };

/** The chances that a shuffle of n values has 0 to `last` pairs in order. */
function orderedPairs(n: number, last: number): Float64Array {
  const masses = new Float64Array(last + 1);
  masses[0] = 1;
  // Each further value lands above 0 to size − 1 of the others, all equally likely.
  for (let size = 2; size <= n; size++) {
    for (let k = last; k >= 0; k--) {
      for (let j = Math.max(k - size + 1, 0); j < k; j++) masses[k] += masses[j];
      masses[k] /= size;
    }
  }
  return masses;
}

/** The variance of the score under independence, in a form that ties do not make cancel. */
function scoreVariance(x: Ranking, y: Ranking): number {
  const n = x.ranks.length;
  const triples = (t: number): number => t * (t - 1) * (t - 2);
  const untiedTriples = ({ ties }: Ranking): number => triples(n) - sumBy(ties, triples);
  const ofPairs = (2 * untiedPairs(x) * untiedPairs(y)) / (n * (n - 1));
  return ofPairs + (untiedTriples(x) * untiedTriples(y)) / (9 * triples(n));
}

export function kendallTest(x: Ranking, y: Ranking, settings: Sided, exact?: boolean): Association {
  const [n, score] = [x.ranks.length, concordance(x, y)];
  const pairs = (n * (n - 1)) / 2;
  const { isExact, warnings } = exactnessOf(x, y, exact, LIMITS);
  const statistic = isExact ? (pairs + score) / 2 : score / Math.sqrt(scoreVariance(x, y));
  const tails = isExact
    ? symmetricTails(statistic, pairs, (last) => orderedPairs(n, last))
    : tailsAt(statistic, NORMAL);
  return {
    ...significanceOf(tails, settings),
    warnings,
    statistic,
    correlation: kendall(x, y, score),
    method: `${isExact ? "Exact" : "Asymptotic"} test of Kendall's rank correlation`,
  };
}
