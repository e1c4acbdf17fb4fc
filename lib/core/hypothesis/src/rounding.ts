// Decimals are rounded to doubles, so 0.3 − 0.2 and 0.2 − 0.1 differ where 3 − 2 and 2 − 1 do not.
import { orderOf } from "@ogive/core-ranking";

/** The most that two roundings, on reading and on a change of unit, take from a value. */
export function roundingOf(value: number): number {
  const isExact = Number.isSafeInteger(value) || !Number.isFinite(value);
  return isExact ? 0 : Number.EPSILON * Math.abs(value);
}

/**
 * Makes differences equal where they may be so but for rounding, and 0 likewise. It changes them in place.
 *
 * @param ofOperands - the rounding of the operands of the difference at an index
 */
export function restoreTies(differences: Float64Array, ofOperands: (i: number) => number): void {
  const errors = differences.map((value, i) => ofOperands(i) + roundingOf(value));
  differences.forEach((value, i) => {
    if (Math.abs(value) <= errors[i]) differences[i] = errors[i] = 0;
  });
  // A run of ties lasts while one number lies within the error of each of them.
  let [first, ceiling] = [-Infinity, -Infinity];
  for (const i of orderOf(differences)) {
    if (differences[i] - errors[i] > ceiling) [first, ceiling] = [differences[i], Infinity];
    ceiling = Math.min(ceiling, differences[i] + errors[i]);
    differences[i] = first;
  }
}
