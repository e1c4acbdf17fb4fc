import { densityOf, outside } from "@ogive/core-density";
import { log } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { hazardOf } from "@ogive/dists-gompertz-support/hazard";
import { isValid } from "@ogive/dists-gompertz-support/valid";

function density(x: number, shape: number, rate: number, inLogs: boolean): number {
  if (!isValid(shape, rate)) return NaN;
  if (!(x >= 0 && rate * x < Infinity)) return outside(x, inLogs);
  return densityOf(log(shape) + rate * x - hazardOf(x, shape, rate), rate, 1, inLogs);
}

/**
 * The density of a Gompertz variable at `x`: shape · rate · e^(rate · x − h), where h = shape ·
 * (e^(rate · x) − 1).
 *
 * @param x - value
 * @param shape - shape, above 0
 * @param rate - rate at which the hazard grows, above 0
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(1, 0.2, 2); // => ~0.8236
 * pdf.factory(0.2, 2)(1); // => ~0.8236
 */
export const pdf: Forms<[x: number, shape: number, rate: number]> = formsOf((x, shape, rate) =>
  density(x, shape, rate, false),
);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(1, 0.2, 2); // => ~-0.1941
 */
export const logpdf: typeof pdf = formsOf((x, shape, rate) => density(x, shape, rate, true));

export default pdf;
