import { outside } from "@ogive/core-density";
import { log } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-uniform-support/valid";

function density(x: number, a: number, b: number, inLogs: boolean): number {
  if (!isValid(a, b)) return NaN;
  if (!(x >= a && x <= b)) return outside(x, inLogs);
  return inLogs ? 0 - log(b - a) : 1 / (b - a);
}

/**
 * The density of a uniform variable at `x`: 1 / (b − a).
 *
 * @param x - value
 * @param a - minimum
 * @param b - maximum, above `a`
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(3, 2, 6); // => ~0.25
 * pdf.factory(2, 6)(3); // => ~0.25
 */
export const pdf: Forms<[x: number, a: number, b: number]> = formsOf((x, a, b) =>
  density(x, a, b, false),
);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(3, 2, 6); // => ~-1.386
 */
export const logpdf: typeof pdf = formsOf((x, a, b) => density(x, a, b, true));

export default pdf;
