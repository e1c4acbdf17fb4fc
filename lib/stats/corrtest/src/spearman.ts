import { lineFitOf } from "@ogive/core-association/pairs";
import { clamp } from "@ogive/core-domain";
import { significanceOf, type Tails, tailsAt } from "@ogive/core-hypothesis/inference";
import type { Sided } from "@ogive/core-hypothesis/options";
import { sumBy } from "@ogive/core-hypothesis/sum";
import { symmetricTails } from "@ogive/core-null-distributions/discrete";
import { student } from "@ogive/core-null-distributions/student";
import type { Ranking } from "@ogive/core-ranking";
import type { Association } from "@ogive/core-test-statistics/correlation";
import { gammaln } from "@ogive/special-gammaln/formula";
import { exactnessOf, type Limits } from "./exactness.js";

/** The work more than doubles with each further pair. */
const LIMITS: Limits = { usual: 12, most: 16 };

/** The chances that half the squared moves in a shuffle of n values add up to 0 to `last`. */
function halfSquaredMoves(n: number, last: number): Float64Array {
  // Places are filled in turn. A set of bits says which values have been used so far.
  let layer = new Map([[0, new Float64Array(last + 1).fill(1, 0, 1)]]);
  for (let place = 0; place < n; place++) {
    const next: typeof layer = new Map();
    for (const [used, before] of layer) {
      for (let value = 0; value < n; value++) {
        if (used & (1 << value)) continue;
        const after = next.get(used | (1 << value)) ?? new Float64Array(last + 1);
        next.set(used | (1 << value), after);
        // The moves add up to 0, so these whole numbers add up to half their squares.
        const cost = ((place - value) * (place - value - 1)) >> 1;
        const share = 1 / (n - place);
        for (let sum = cost; sum <= last; sum++) after[sum] += before[sum - cost] * share;
      }
    }
    layer = next;
  }
  return [...layer.values()][0];
}

/** The lower half of that distribution, for each n that has been asked for. */
const halves: Float64Array[] = [];

function exactTails(n: number, squares: number): Tails {
  const total = (n ** 3 - n) / 6;
  const masses = (halves[n] ??= halfSquaredMoves(n, total >> 1));
  // The correlation rises as the squares fall.
  return symmetricTails(total - squares / 2, total, (last) => masses.subarray(0, last + 1));
}

/**
 * Maps rho, corrected for continuity, to a value that is distributed as Pearson's r. The first two
 * terms of the change give it the kurtosis of r, by Cornish and Fisher's expansion. The third is fitted
 * to the exact tails of 13 to 18 pairs, which it meets to 2% down to 0.0005.
 */
function approximateTails(n: number, rho: number): Tails {
  const [law, halfStep] = [student(n - 2), 6 / (n ** 3 - n)];
  return (tail) => {
    const edge = rho + (tail.upper ? -halfStep : halfStep);
    const square = Math.min(edge * edge, 1);
    const change = (1 - square) * (0.18 / n - 0.06 * square - (square * square) / 12);
    const r = clamp(edge * (1 + change), -1, 1);
    return tailsAt(r * Math.sqrt((n - 2) / (1 - r * r)), law)(tail);
  };
}

/** No tail is less than the chance of one order, 1 / n!. */
function floored(tails: Tails, n: number): Tails {
  const logLeast = -gammaln(n + 1);
  return (tail) => Math.max(tails(tail), tail.log ? logLeast : Math.exp(logLeast));
}

export function spearmanTest(
  x: Ranking,
  y: Ranking,
  settings: Sided,
  exact?: boolean,
): Association {
  const n = x.ranks.length;
  const { r, t } = lineFitOf(x.ranks, y.ranks);
  const { isExact, hasTies, warnings } = exactnessOf(x, y, exact, LIMITS);
  // The sum of the squared differences in rank, or with ties the sum that would give this r.
  const statistic = hasTies
    ? ((n ** 3 - n) / 6) * (1 - r)
    : sumBy(x.ranks, (rank, i) => (rank - y.ranks[i]) ** 2);
  const isStudent = hasTies || exact === false;
  const rough = isStudent ? tailsAt(t, student(n - 2)) : approximateTails(n, r);
  const tails = isExact ? exactTails(n, statistic) : hasTies ? rough : floored(rough, n);
  return {
    ...significanceOf(tails, settings),
    statistic,
    ...(isStudent && { df: n - 2 }),
    correlation: r,
    method: `${isExact ? "Exact" : "Asymptotic"} test of Spearman's rank correlation`,
    warnings,
  };
}
