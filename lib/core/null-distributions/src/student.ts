import type { SymmetricLaw } from "@ogive/core-hypothesis/inference";
import { roughDeviate } from "@ogive/core-roots";
import { studentInverse } from "@ogive/core-student/quantile";
import { studentTails } from "@ogive/core-student/tails";
import { LOGSF, SF } from "@ogive/core-tails";

/** Student's t distribution, without the call forms and the exact normal quantile, which would double a test's bundle. */
export function student(df: number): SymmetricLaw {
  const tails = studentTails(df);
  return {
    sf: (t) => tails(t, SF),
    logsf: (t) => tails(t, LOGSF),
    isf: (p) => studentInverse(df, (each) => roughDeviate(each, false))(p, true),
  };
}
