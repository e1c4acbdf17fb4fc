import type { Tails } from "@ogive/core-hypothesis/inference";
import { sumBy, totalOf } from "@ogive/core-hypothesis/sum";
import { tailsFromEnd } from "@ogive/core-null-distributions/discrete";

/**
 * The chances that m of some ascending whole numbers, chosen at random, add up to 0 to `last` more
 * than the least m do. Only sums are taken, so small chances keep their digits.
 */
function massesOfSums(terms: Float64Array, m: number, last: number): Float64Array {
  const n = terms.length - m;
  // ways[k] counts the choices of k terms that pass over at most `passed` others.
  const ways = Array.from({ length: m + 1 }, () => new Float64Array(last + 1).fill(1, 0, 1));
  for (let passed = 1; passed <= n; passed++) {
    for (let k = 1, reach = 0; k <= m; k++) {
      const [row, fewer] = [ways[k], ways[k - 1]];
      const gain = (terms[k - 1 + passed] - terms[k - 1]) | 0;
      reach = Math.min(reach + gain, last) | 0;
      for (let sum = gain; sum <= reach; sum++) row[sum] += fewer[sum - gain];
    }
  }
  let choices = 1;
  for (let k = 1; k <= m; k++) choices = (choices * (n + k)) / k;
  return ways[m].map((count) => count / choices);
}

/** The tails of the sum of the first m ranks, among all choices of m. Ties make it asymmetric. */
export function exactTails(ranks: Float64Array, m: number): Tails {
  const n = ranks.length - m;
  // The sum of the others falls as this one rises, and a smaller sample takes less memory.
  const reflected = (_: number, i: number): number => -ranks[m + n - 1 - i];
  if (m > n) return exactTails(ranks.map(reflected), n);
  // Count from the nearer end, in halves if ties have left some.
  const upper = totalOf(ranks.subarray(0, m)) / m > totalOf(ranks) / (m + n);
  const factor = (upper ? -1 : 1) * (ranks.every(Number.isInteger) ? 1 : 2);
  const terms = ranks.map((rank) => rank * factor);
  const own = terms.slice(0, m);
  terms.sort();
  const last = sumBy(own, (term, i) => term - terms[i]);
  return tailsFromEnd(massesOfSums(terms, m, last), upper);
}
