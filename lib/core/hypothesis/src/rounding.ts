// Decimals are rounded to doubles, so 0.3 − 0.2 and 0.2 − 0.1 differ where 3 − 2 and 2 − 1 do not.
import { orderOf, type Ranking, rankingOf } from "@ogive/core-ranking";

/** The most that two roundings, on reading and on a change of unit, take from a value. */
export function roundingOf(value: number): number {
  const isExact = Number.isSafeInteger(value) || !Number.isFinite(value);
  return isExact ? 0 : Number.EPSILON * Math.abs(value);
}

/**
 * Ranks differences. Those that may be equal but for rounding are first made so, in place, and
 * likewise 0.
 *
 * @param ofOperands - the rounding of the operands of the difference at an index
 */
export function rankDifferences(
  differences: Float64Array,
  ofOperands: (i: number) => number,
): Ranking {
  const errors = new Float64Array(differences.length);
  for (let i = 0; i < errors.length; i++) {
    errors[i] = ofOperands(i) + roundingOf(differences[i]);
    if (Math.abs(differences[i]) <= errors[i]) differences[i] = errors[i] = 0;
  }
  // A run of ties lasts while one number lies within the error of each of them.
  const order = orderOf(differences);
  for (let place = 0, first = -Infinity, ceiling = -Infinity; place < order.length; place++) {
    const i = order[place];
    if (differences[i] - errors[i] > ceiling) {
      first = differences[i];
      ceiling = Infinity;
    }
    ceiling = Math.min(ceiling, differences[i] + errors[i]);
    differences[i] = first;
  }
  return rankingOf(differences, "average", order);
}
