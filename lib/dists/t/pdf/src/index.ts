import { densityOf } from "@ogive/core-density";
import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { studentDeviance, studentPeak } from "@ogive/core-student/density";
import { studentShape } from "@ogive/core-student/shape";
import { isValid } from "@ogive/dists-t-support/valid";

function prepare(v: number): Prepared<boolean> {
  if (!isValid(v)) return invalid;
  const height = studentPeak(studentShape(v));
  return (x, inLogs) => densityOf(-studentDeviance(x, v, v + 1), height, 1, inLogs);
}

/**
 * The density of a Student's t variable at `x`: (1 + x² / v)^(−(v + 1) / 2) / (√v B(v / 2, ½)).
 *
 * @param x - value
 * @param v - degrees of freedom, above 0, or Infinity
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(2, 5); // => ~0.06509
 * pdf.factory(5)(2); // => ~0.06509
 */
export const pdf: Forms<[x: number, v: number]> = formsFrom(prepare, false);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(2, 5); // => ~-2.732
 */
export const logpdf: typeof pdf = formsFrom(prepare, true);

export default pdf;
