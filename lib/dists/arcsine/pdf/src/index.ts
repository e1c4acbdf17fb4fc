import { densityOf, outside } from "@ogive/core-density";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-arcsine-support/valid";

function density(x: number, a: number, b: number, inLogs: boolean): number {
  if (!isValid(a, b)) return NaN;
  if (!(x >= a && x <= b)) return outside(x, inLogs);
  return densityOf(0, 1 / Math.PI, Math.sqrt(x - a) * Math.sqrt(b - x) + 0, inLogs);
}

/**
 * The density of an arcsine variable at `x`: 1 / (π √((x − a)(b − x))).
 *
 * @param x - value
 * @param a - minimum
 * @param b - maximum, above `a`
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(1, 0, 4); // => ~0.1838
 * pdf.factory(0, 4)(1); // => ~0.1838
 */
export const pdf: Forms<[x: number, a: number, b: number]> = formsOf((x, a, b) =>
  density(x, a, b, false),
);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(1, 0, 4); // => ~-1.694
 */
export const logpdf: typeof pdf = formsOf((x, a, b) => density(x, a, b, true));

export default pdf;
