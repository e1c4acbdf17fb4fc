import { outside } from "@ogive/core-density";
import { log } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-discrete-uniform-support/valid";

function mass(x: number, a: number, b: number, inLogs: boolean): number {
  if (!isValid(a, b)) return NaN;
  if (!(Number.isInteger(x) && x >= a && x <= b)) return outside(x, inLogs);
  return inLogs ? 0 - log(b - a + 1) : 1 / (b - a + 1);
}

/**
 * The probability that a discrete uniform variable equals `x`: 1 / (b − a + 1).
 *
 * @param x - value
 * @param a - minimum, an integer
 * @param b - maximum, an integer of at least `a`
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * pmf(2, 1, 6); // => ~0.1667
 * pmf.factory(1, 6)(2); // => ~0.1667
 */
export const pmf: Forms<[x: number, a: number, b: number]> = formsOf((x, a, b) =>
  mass(x, a, b, false),
);

/**
 * The logarithm of the probability, finite where the probability underflows.
 *
 * @example
 * logpmf(2, 1, 6); // => ~-1.792
 */
export const logpmf: typeof pmf = formsOf((x, a, b) => mass(x, a, b, true));

export default pmf;
