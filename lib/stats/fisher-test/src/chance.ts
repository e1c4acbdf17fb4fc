// The chance of a table, given its margins. It is that of independent Poisson cells, given their
// totals, and in that form no large logarithms cancel.
import { sumBy, totalOf } from "@ogive/core-hypothesis/sum";
import { logpmf } from "@ogive/dists-poisson-pmf";

const logPoisson = (count: number, mean: number): number => (mean > 0 ? logpmf(count, mean) : 0);

const logPeak = (total: number): number => logPoisson(total, total);

/** @param countAt - the count in a row and a column, which is told what is expected there */
export function logChanceOf(
  rows: number[],
  columns: number[],
  countAt: (i: number, j: number, expected: number) => number,
): number {
  const total = totalOf(rows);
  const ofCell = (i: number, j: number): number => {
    const expected = rows[i] * (columns[j] / total);
    return logPoisson(countAt(i, j, expected), expected);
  };
  const ofCells = sumBy(rows, (_row, i) => sumBy(columns, (_column, j) => ofCell(i, j)));
  return ofCells + logPeak(total) - sumBy(rows, logPeak) - sumBy(columns, logPeak);
}

/** No table with these margins is likelier than one with each cell at its Poisson mode would be. */
export function logChanceBound(rows: number[], columns: number[]): number {
  return Math.min(
    logChanceOf(rows, columns, (_i, _j, expected) => Math.floor(expected)),
    0,
  );
}
