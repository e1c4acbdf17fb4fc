import { countTails, pValueOf, tailsAt } from "@ogive/core-hypothesis/inference";
import type { Sided } from "@ogive/core-hypothesis/options";
import { sumBy } from "@ogive/core-hypothesis/sum";
import { lineFitOf } from "@ogive/core-association/pairs";
import type { Association } from "@ogive/core-test-statistics/correlation";
import type { Ranking } from "@ogive/core-ranking";
import { student } from "@ogive/core-null-distributions/student";

const EXACT_UP_TO = 9;

/** The chances that the squared moves in a shuffle of n values add up to 0 to `last`. */
function squaredMoves(n: number, last: number): Float64Array {
  // Places are filled in turn. A set of bits says which values have been used so far.
  const masses = Array.from({ length: 2 ** n }, () => new Float64Array(last + 1));
  masses[0][0] = 1;
  const values = Array.from({ length: n }, (_, value) => value);
  masses.forEach((before, used) => {
    const free = values.filter((value) => !(used & (1 << value)));
    for (const value of free) {
      const [after, square] = [masses[used | (1 << value)], (n - free.length - value) ** 2];
      for (let sum = square; sum <= last; sum++) after[sum] += before[sum - square] / free.length;
    }
  });
  return masses[2 ** n - 1];
}

export function spearmanTest(x: Ranking, y: Ranking, settings: Sided): Association {
  const n = x.ranks.length;
  const most = (n ** 3 - n) / 3;
  const { r, t } = lineFitOf(x.ranks, y.ranks);
  const isUntied = x.ties.length + y.ties.length === 0;
  // The sum of the squared differences in rank, or with ties the sum that would give this r.
  const statistic = isUntied
    ? sumBy(x.ranks, (rank, i) => (rank - y.ranks[i]) ** 2)
    : (most / 2) * (1 - r);
  const isExact = isUntied && n <= EXACT_UP_TO;
  // The correlation rises as the squares fall.
  const tails = isExact
    ? countTails(most - statistic, most, (last) => squaredMoves(n, last))
    : tailsAt(t, student(n - 2));
  return {
    pValue: pValueOf(tails, settings),
    statistic,
    ...(!isExact && { df: n - 2 }),
    correlation: r,
    method: `${isExact ? "Exact" : "Asymptotic"} test of Spearman's rank correlation`,
  };
}
