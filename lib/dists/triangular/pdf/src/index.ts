import { densityOf, outside } from "@ogive/core-density";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-triangular-support/valid";

function density(x: number, a: number, b: number, c: number, inLogs: boolean): number {
  if (!isValid(a, b, c)) return NaN;
  if (!(x >= a && x <= b)) return outside(x, inLogs);
  const height = x === c ? 1 : (x < c ? x - a : b - x) / (x < c ? c - a : b - c);
  return densityOf(0, 2 * height, b - a, inLogs);
}

/**
 * The density of a triangular variable at `x`. It rises straight from 0 at `a` to 2 / (b − a) at
 * `c`, and falls to 0 at `b`.
 *
 * @param x - value
 * @param a - minimum
 * @param b - maximum, above `a`
 * @param c - mode, in [a, b]
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(3, 2, 4, 2.5); // => ~0.6667
 * pdf.factory(2, 4, 2.5)(3); // => ~0.6667
 */
export const pdf: Forms<[x: number, a: number, b: number, c: number]> = formsOf((x, a, b, c) =>
  density(x, a, b, c, false),
);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(3, 2, 4, 2.5); // => ~-0.4055
 */
export const logpdf: typeof pdf = formsOf((x, a, b, c) => density(x, a, b, c, true));

export default pdf;
