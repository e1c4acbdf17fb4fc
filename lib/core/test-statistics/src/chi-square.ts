import type { Margins } from "@ogive/core-hypothesis/counts";
import { sumBy } from "@ogive/core-hypothesis/sum";

/** Pearson's statistic, with each miss made smaller by up to `slack`. */
export function discrepancy(observed: number[], expected: number[], slack = 0): number {
  return sumBy(observed, (count, i) => {
    const miss = Math.max(Math.abs(count - expected[i]) - slack, 0);
    return miss === 0 ? 0 : (miss * miss) / expected[i];
  });
}

/** Compares a table with what its margins predict. Yates's correction applies only to 2 by 2. */
export function independence(
  { cells, rows, columns, total }: Margins,
  correct: boolean,
): { statistic: number; df: number; expected: number[][] } {
  const expected = rows.map((row) => columns.map((column) => (row * column) / total));
  const df = (rows.length - 1) * (columns.length - 1);
  const slack = correct && df === 1 ? 0.5 : 0;
  return { statistic: discrepancy(cells.flat(), expected.flat(), slack), df, expected };
}

/** The warnings that go with the chi-square approximation, for these expected counts. */
export function warningsFor(expected: number[]): string[] {
  const small = expected.filter((count) => count > 0 && count < 5).length;
  if (small === 0) return [];
  return [
    `the p-value may be far off, since the expected count is under 5 in ${small} of the cells`,
  ];
}
