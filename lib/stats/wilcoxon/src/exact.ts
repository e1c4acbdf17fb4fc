import type { Tails } from "@ogive/core-hypothesis/inference";
import { totalOf } from "@ogive/core-hypothesis/sum";
import { countTails, symmetricTails } from "@ogive/core-null-distributions/discrete";
import * as signrank from "@ogive/dists-signrank-cdf";

/** The work grows as the cube of the number of values, and the least chance is 2 to its negative. */
const MOST_TIED = 1000;

/** The chances that a random choice of some ascending whole numbers adds up to 0 to `last`. */
function massesOfSums(terms: Float64Array, last: number): Float64Array {
  const ways = new Float64Array(last + 1).fill(1, 0, 1);
  let reach = 0;
  for (const term of terms) {
    reach = Math.min(reach + term, last);
    for (let sum = reach; sum >= term; sum--) ways[sum] += ways[sum - term];
  }
  return ways.map((count) => count / 2 ** terms.length);
}

/** The tails of a sum of ranks that lies `excess` above its mean, if each rank's sign is a toss of a coin. */
export function exactTails(ranks: Float64Array, excess: number): Tails {
  const n = ranks.length;
  // Tied values share a rank, which may end in a half.
  const doubled = ranks.map((rank) => 2 * rank);
  doubled.sort();
  const total = totalOf(doubled);
  const sum = total / 2 + 2 * excess;
  if (doubled.every((term, i) => term === 2 * (i + 1))) return countTails(sum / 2, signrank, [n]);
  if (n <= MOST_TIED) return symmetricTails(sum, total, (last) => massesOfSums(doubled, last));
  throw new RangeError(`exact allows at most ${MOST_TIED} values where there are ties, not ${n}`);
}
