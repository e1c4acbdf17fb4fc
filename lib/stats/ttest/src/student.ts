import type { SymmetricLaw } from "@ogive/core-hypothesis/inference";
import { SF } from "@ogive/core-tails";
import { studentTails } from "@ogive/dists-t-cdf/tails";
import { prepare } from "@ogive/dists-t-quantile/prepare";

/** Student's t distribution, without the call forms that would double a test's bundle. */
export function student(df: number): SymmetricLaw {
  const tails = studentTails(df);
  return { sf: (t) => tails(t, SF), isf: (p) => prepare(df)(p, true) };
}
