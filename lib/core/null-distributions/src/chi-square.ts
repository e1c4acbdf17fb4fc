import { upperTailOf } from "@ogive/core-hypothesis/inference";
import type { Significance } from "@ogive/core-hypothesis/result";
import { gammaTails } from "@ogive/core-incomplete-gamma/tails";

export interface ChiSquareTest extends Significance {
  statistic: number;
  df: number;
}

/** Refers a statistic to the upper tail of the chi-square distribution. */
export function chiSquareTest(statistic: number, df: number): ChiSquareTest {
  const tails = gammaTails(df / 2);
  return { ...upperTailOf((tail) => tails(statistic, 0.5, tail)), statistic, df };
}
