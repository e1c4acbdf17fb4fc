// A Gaussian copula: each quantity is its own quantile at a normal score, and the scores are sums of
// shared independent normals.
import { add, multiply, type Value } from "./value.js";

/** Spearman's correlation for every pair, or a matrix of them. */
export type Correlations = number | readonly (readonly number[])[];

/** A matrix takes a step for each pair. */
const MAX_MATRIX = 200;

/** What rounding may leave of a 0. */
const SLACK = 1e-12;

/** The correlation of two normals whose ranks have this one (Pearson 1907). */
const spearmanToPearson = (rho: number): number =>
  Math.abs(rho) === 1 ? rho : 2 * Math.sin((Math.PI * rho) / 6);

/** Its inverse. */
export const pearsonToSpearman = (r: number): number =>
  Math.abs(r) > 1 - 1e-15 ? Math.sign(r) : (6 / Math.PI) * Math.asin(r / 2);

function checkRange(rho: number): void {
  if (typeof rho !== "number" || !(Math.abs(rho) <= 1))
    throw new RangeError(`a correlation must be a number from -1 to 1, not ${rho}`);
}

function checkedMatrix(count: number, given: Correlations): number[][] {
  if (count > MAX_MATRIX) {
    throw new RangeError(
      `a matrix or a negative correlation is limited to ${MAX_MATRIX} quantities, not ${count}`,
    );
  }
  const places = Array.from({ length: count }, (_, i) => i);
  if (typeof given === "number") return places.map((i) => places.map((j) => (i === j ? 1 : given)));
  if (given?.length !== count || places.some((i) => given[i]?.length !== count)) {
    throw new RangeError(
      `${count} quantities need a correlation matrix of ${count} rows of ${count} numbers`,
    );
  }
  const entry = (i: number, j: number): string => `[${i}][${j}] is ${given[i][j]}`;
  return places.map((i) =>
    places.map((j) => {
      if (i === j && Math.abs(given[i][i] - 1) <= SLACK) return 1;
      if (i === j)
        throw new RangeError(`a correlation matrix needs 1 on its diagonal, but ${entry(i, i)}`);
      checkRange(given[i][j]);
      if (!(Math.abs(given[i][j] - given[j][i]) > SLACK)) return given[i][j];
      throw new RangeError(
        `a correlation matrix must be symmetric, but ${entry(i, j)} and ${entry(j, i)}`,
      );
    }),
  );
}

/** The rows of Cholesky's factor, as far as the matrix is positive semidefinite. */
function cholesky(matrix: number[][]): number[][] {
  const rows: number[][] = [];
  for (const entries of matrix) {
    const row: number[] = [];
    for (const [j, earlier] of rows.entries()) {
      const rest = row.reduce((sum, x, k) => sum - x * earlier[k], entries[j]);
      // A quantity that the earlier ones fix has nothing of its own to share.
      if (earlier[j] === 0 && Math.abs(rest) > Math.sqrt(SLACK)) return rows;
      row.push(earlier[j] && rest / earlier[j]);
    }
    const own = row.reduce((sum, x) => sum - x * x, 1);
    if (own < -SLACK) return rows;
    rows.push([...row, own > SLACK ? Math.sqrt(own) : 0]);
  }
  return rows;
}

function loadingsOf(matrix: number[][]): number[][] {
  const rows = cholesky(matrix.map((row) => row.map(spearmanToPearson)));
  if (rows.length === matrix.length) return rows;
  const { length } = cholesky(matrix);
  throw new RangeError(
    length < matrix.length
      ? `no quantities can have these correlations: those among the first ${length + 1} contradict each other, so the matrix is not positive semidefinite`
      : `the correlations among the first ${rows.length + 1} quantities are too near a contradiction for a Gaussian copula, whose matrix would not be positive semidefinite; move them a little toward 0`,
  );
}

/**
 * Standard normals whose ranks have these correlations.
 *
 * @param draw - makes a new independent standard normal
 */
export function scoresOf(count: number, correlations: Correlations, draw: () => Value): Value[] {
  if (typeof correlations === "number") {
    checkRange(correlations);
    // One common part serves any number of them.
    if (correlations >= 0 && count > 2) {
      const r = spearmanToPearson(correlations);
      const common = multiply(draw(), Math.sqrt(r));
      return Array.from({ length: count }, () => add(common, multiply(draw(), Math.sqrt(1 - r))));
    }
  }
  const rows = loadingsOf(checkedMatrix(count, correlations));
  const normals = rows.map(draw);
  return rows.map((row) =>
    row
      .flatMap((x, j) => (x === 0 ? [] : x === 1 ? normals[j] : multiply(normals[j], x)))
      .reduce((a, b) => add(a, b)),
  );
}
