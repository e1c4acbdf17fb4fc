import type { SymmetricLaw } from "@ogive/core-hypothesis/inference";
import { SF } from "@ogive/core-tails";
import { studentTails } from "@ogive/core-student/tails";
import { studentQuantile } from "@ogive/core-student/quantile";

/** Student's t distribution, without the call forms that would double a test's bundle. */
export function student(df: number): SymmetricLaw {
  const tails = studentTails(df);
  return { sf: (t) => tails(t, SF), isf: (p) => studentQuantile(df)(p, true) };
}
