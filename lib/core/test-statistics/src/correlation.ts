import { lineFitOf } from "@ogive/core-association/pairs";
import { intervalOf, significanceOf, tailsAt } from "@ogive/core-hypothesis/inference";
import type { Sided } from "@ogive/core-hypothesis/options";
import type { Evidence, Interval } from "@ogive/core-hypothesis/result";
import { checkPaired } from "@ogive/core-hypothesis/sample";
import { checkEachVaries, summaryOf } from "@ogive/core-hypothesis/summary";
import { NORMAL } from "@ogive/core-null-distributions/normal";
import { student } from "@ogive/core-null-distributions/student";
import type { Input } from "@ogive/core-strided";

export interface Association extends Evidence {
  correlation: number;
  ci?: Interval;
  df?: number;
}

/** Tests Pearson's correlation: against 0 by t, and against another `rho` by Fisher's z. */
export function pearsonTest(
  x: Input,
  y: Input,
  settings: Sided,
  rho = 0,
): Association & { ci: Interval } {
  checkPaired(x, y, rho === 0 ? 3 : 4);
  checkEachVaries([summaryOf("x", x, 2), summaryOf("y", y, 2)]);
  const { r, unexplained, t } = lineFitOf(x, y);
  const [df, precision] = [x.length - 2, Math.sqrt(x.length - 3)];
  // This is atanh(r), and keeps its digits near ±1.
  const z = Math.asinh(r / Math.sqrt(unexplained));
  const bound = (p: number, upper: boolean): number =>
    Math.tanh(z + ((upper ? 1 : -1) * NORMAL.isf(p)) / precision);
  const ci: Interval = precision > 0 ? intervalOf(bound, settings, [-1, 1]) : [-1, 1];
  const [name, law, statistic] =
    rho === 0
      ? ["t-test", student(df), t]
      : ["Fisher's z transform test", NORMAL, (z - Math.atanh(rho)) * precision];
  return {
    ...significanceOf(tailsAt(statistic, law), settings),
    statistic,
    ci,
    ...(rho === 0 && { df }),
    correlation: r,
    method: `${name} for Pearson correlation coefficient`,
  };
}
